in Vertex {
    vec3 at;
    vec3 normal;
    vec4 colour;
    flat int tag;
} corner[];
