#version 330 core
uniform float density;

in vec3 weights;
flat in vec4 ink;

out vec4 fragment;

void main() {
    vec3 dx = dFdx(weights);
    vec3 dy = dFdy(weights);
    vec3 perPixel = sqrt(dx * dx + dy * dy) + 1e-12;
    vec3 away = abs(weights) / perPixel;
    float cover = clamp(0.45 * density + 0.5 - min(away.x, min(away.y, away.z)), 0.0, 1.0);
    // Triangles of a few pixels get paler lines, or they would be all line.
    float room = 1.0 / (density * max(perPixel.x, max(perPixel.y, perPixel.z)));
    fragment = vec4(ink.rgb, cover * mix(0.25, 0.75, smoothstep(2.0, 14.0, room)));
}
