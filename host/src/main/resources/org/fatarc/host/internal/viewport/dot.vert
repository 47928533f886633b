#version 330 core
#include view.glsl
#include vertex.glsl

uniform float width;
uniform float stretch;
uniform float markBelow;
uniform int only;

flat out vec4 ink;

void main() {
    vec3 at = toView * vec4(position, 1.0);
    bool shown = (only < 0 || only == tag) && extent * stretch * pixels.y < markBelow * shrink(at);
    gl_Position = shown ? project(lift(at, 1.5 * width)) : vec4(0.0, 0.0, 2.0, 1.0);
    gl_PointSize = width + 2.0;
    ink = vertexColour();
}
