#version 330 core
#include view.glsl
#include vertex.glsl

uniform mat4x3 normalToView;
// So much further along the line of sight, which changes only the depth.
uniform float recede;

out Vertex {
    vec3 at;
    vec3 normal;
    vec4 colour;
    flat int tag;
} vertex;

invariant gl_Position;

void main() {
    vertex.at = toView * vec4(position, 1.0);
    vertex.normal = normalToView * vec4(normal, 0.0);
    vertex.colour = vertexColour();
    vertex.tag = tag;
    gl_Position = project(vertex.at - recede * towardsEye(vertex.at));
}
