#version 330 core
in Vertex {
    vec3 at;
    vec3 normal;
    vec4 colour;
    flat int tag;
} vertex;

out vec4 fragment;

void main() {
    fragment = vertex.colour;
}
