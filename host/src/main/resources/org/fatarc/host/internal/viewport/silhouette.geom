#version 330 core
// The line across a triangle on which its interpolated normal is at right angles to the line of sight.
layout(triangles) in;
#include view.glsl
#include corners.glsl
#include stroke.glsl

float facing(vec3 normal, vec3 at) {
    // The offset keeps a surface that is seen exactly edge on from dissolving into noise.
    return dot(normal, towardsEye(at)) + 1e-4;
}

void cut(vec3 lone, vec3 b, vec3 c, vec3 sides) {
    stroke(mix(lone, b, sides.x / (sides.x - sides.y)), mix(lone, c, sides.x / (sides.x - sides.z)), corner[0].colour);
}

void main() {
    vec3 a = corner[0].at;
    vec3 b = corner[1].at;
    vec3 c = corner[2].at;
    vec3 sides = vec3(facing(corner[0].normal, a), facing(corner[1].normal, b), facing(corner[2].normal, c));
    bvec3 front = greaterThan(sides, vec3(0.0));
    if (any(front) && !all(front)) {
        bool first = front.y == front.z;
        bool second = front.x == front.z;
        cut(first ? a : second ? b : c,
            first ? b : second ? c : a,
            first ? c : second ? a : b,
            first ? sides : second ? sides.yzx : sides.zxy);
    }
}
