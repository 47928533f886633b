#version 330 core
uniform float width;
uniform float density;
uniform int tip;

flat in vec4 ink;

out vec4 fragment;

const int RING = 1;
const int SQUARE = 2;
const int BEAD = 3;
const int CROSS = 4;

void main() {
    vec2 place = abs(gl_PointCoord - 0.5) * (width + 2.0);
    float away = tip == SQUARE ? max(place.x, place.y) : length(place);
    float inside = 0.5 * width - away;
    float cover = clamp(inside + 0.5, 0.0, 1.0);
    vec3 paint = ink.rgb;
    if (tip == RING || tip == SQUARE) {
        float rim = clamp(1.8 * density - inside + 0.5, 0.0, 1.0);
        cover *= max(rim, clamp(1.8 * density - away + 0.5, 0.0, 1.0));
    } else if (tip == CROSS) {
        cover *= clamp(1.4 * density - 0.7071 * abs(place.x - place.y) + 0.5, 0.0, 1.0);
    } else if (tip == BEAD) {
        // A rim of the opposite shade sets it off from any background.
        paint = mix(vec3(ink.g < 0.5 ? 1.0 : 0.1), paint, clamp(inside - 0.14 * width + 0.5, 0.0, 1.0));
    }
    fragment = vec4(paint, ink.a * cover);
}
