#version 330 core
// A layer's shader is linked with this one, and may well want these names.
#define shrink fatarc_shrink
#define towardsEye fatarc_towardsEye
#define project fatarc_project
#define lift fatarc_lift
#define lighting fatarc_lighting
#define KEY fatarc_KEY
#define FILL fatarc_FILL
#define GLINT fatarc_GLINT
#include view.glsl
#include lighting.glsl

// The view's axes, each of length one, and the target.
uniform mat4x3 toModel;
uniform float viewSpan;

out vec4 fragment;

vec3 fatarc_shade(vec3 position, vec3 normal, vec3 eye, vec3 right, vec3 up, vec3 colour, vec3 lit);

void main() {
    vec3 normal;
    vec3 lit = lighting(normal);
    mat3 turn = mat3(toModel);
    vec3 position = toModel * vec4(viewSpan * vertex.at, 1.0);
    vec3 eye = turn * towardsEye(vertex.at);
    fragment = vec4(fatarc_shade(position, turn * normal, eye, turn[0], turn[1], vertex.colour.rgb, lit), vertex.colour.a);
}
