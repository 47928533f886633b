#version 330 core
#include view.glsl
#include lighting.glsl

// A figure's colours stand for values, so the light does little to them.
uniform bool faint;

out vec4 fragment;

void main() {
    vec3 normal;
    vec3 lit = lighting(normal);
    vec3 plain = vertex.colour.rgb * (0.72 + 0.28 * abs(dot(normal, towardsEye(vertex.at))));
    fragment = vec4(faint ? plain : lit, vertex.colour.a);
}
