#version 330 core
layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;
#include view.glsl
#include corners.glsl

// Barycentric coordinates. Those of sides that only the viewport's own splitting made never come near zero.
out vec3 weights;
flat out vec4 ink;

void wireCorner(vec3 at, vec3 weight, vec4 paint) {
    gl_Position = project(lift(at, 1.0));
    weights = weight;
    ink = paint;
    EmitVertex();
}

void main() {
    ivec3 tags = ivec3(corner[0].tag, corner[1].tag, corner[2].tag);
    vec3 hidden = vec3(equal(tags.yzx & tags.zxy, ivec3(0)));
    wireCorner(corner[0].at, max(hidden, vec3(1.0, 0.0, 0.0)), corner[0].colour);
    wireCorner(corner[1].at, max(hidden, vec3(0.0, 1.0, 0.0)), corner[0].colour);
    wireCorner(corner[2].at, max(hidden, vec3(0.0, 0.0, 1.0)), corner[0].colour);
    EndPrimitive();
}
