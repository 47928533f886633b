// View space is the Camera's: the target at zero, z towards the eye, and the height of the view as the unit.
uniform vec2 pixels;
uniform float convergence;
uniform float nearest;
uniform vec2 depthMap;

float shrink(vec3 at) {
    return 1.0 - at.z * convergence;
}

vec3 towardsEye(vec3 at) {
    return normalize(vec3(-at.xy * convergence, shrink(at)));
}

vec4 project(vec3 at) {
    return vec4(2.0 * at.x * pixels.y / pixels.x, 2.0 * at.y, depthMap.x * at.z + depthMap.y, shrink(at));
}

// Comes so many pixels closer along the line of sight, so that a wide line does not sink into the faces beside it.
vec3 lift(vec3 at, float amount) {
    return at + towardsEye(at) * (amount * shrink(at) / pixels.y);
}
