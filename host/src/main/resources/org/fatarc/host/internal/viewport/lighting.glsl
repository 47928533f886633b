uniform vec4 glow;

in Vertex {
    vec3 at;
    vec3 normal;
    vec4 colour;
    flat int tag;
} vertex;

const vec3 KEY = vec3(-0.45, 0.68, 0.58);
const vec3 FILL = vec3(0.80, -0.25, 0.55);
const vec3 GLINT = vec3(-0.253, 0.382, 0.889);

// The usual colour of a face, and its normal as the shape has it, whichever side is seen.
vec3 lighting(out vec3 outward) {
    vec3 eye = towardsEye(vertex.at);
    vec3 facet = cross(dFdx(vertex.at) * pixels.y, dFdy(vertex.at) * pixels.y);
    // A mesh has no normals, and is shaded flat.
    bool isSmooth = dot(vertex.normal, vertex.normal) > 1e-12;
    vec3 normal = normalize(isSmooth ? vertex.normal : facet + 1e-20 * eye);
    outward = normal;
    // Light the side that is seen. The facet tells which it is even at a silhouette, where the normal wavers.
    normal *= dot(normal, facet) * dot(facet, eye) < 0.0 ? -1.0 : 1.0;

    // The key light wraps round, so that the shaded side keeps its form.
    float key = 0.5 + 0.5 * dot(normal, KEY);
    float fill = max(0.0, dot(normal, FILL));
    float glint = pow(max(0.0, dot(normal, GLINT)), 60.0);
    float tone = min(1.0, 0.09 + 0.64 * key * key + 0.16 * fill * fill + 0.18 * glint);

    float grazing = 1.0 - abs(dot(normal, eye));
    // What is selected gets brighter, and glows at its rim. A mere tint would turn blue to grey.
    vec3 base = min(vec3(1.0), vertex.colour.rgb * (1.0 + 0.14 * glow.a) + 0.03 * glow.a);
    // A mesh has no silhouette line to show it selected, so it takes the colour outright.
    base = mix(base, mix(glow.rgb, vec3(1.0), 0.3), !isSmooth && glow.a == 1.0 ? 0.9 : 0.0);
    vec3 shade = base * (0.16 + 0.30 * base);
    vec3 light = mix(base, vec3(1.0), 0.9);
    vec3 lit = mix(mix(shade, base, tone), mix(base, light, tone), tone);
    return mix(lit, mix(glow.rgb, vec3(1.0), 0.25), glow.a * 0.8 * grazing * grazing * grazing * grazing);
}
