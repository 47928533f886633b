#version 330 core
uniform float width;

noperspective in vec2 place;
flat in float span;
flat in vec4 ink;

out vec4 fragment;

void main() {
    float away = length(vec2(place.x - clamp(place.x, 0.0, span), place.y));
    fragment = vec4(ink.rgb, ink.a * clamp(0.5 * width + 0.5 - away, 0.0, 1.0));
}
