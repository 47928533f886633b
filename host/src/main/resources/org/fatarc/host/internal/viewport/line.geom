#version 330 core
layout(lines) in;
#include view.glsl
#include corners.glsl
#include stroke.glsl

uniform int only;

void main() {
    if (only < 0 || only == corner[0].tag) {
        stroke(corner[0].at, corner[1].at, corner[0].colour);
    }
}
