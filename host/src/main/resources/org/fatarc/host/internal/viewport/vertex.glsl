layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in int rgb;
layout(location = 3) in int tag;
layout(location = 4) in float extent;

uniform mat4x3 toView;
uniform vec4 colour;
uniform bool own;

vec4 vertexColour() {
    return own && rgb >= 0 ? vec4(vec3(ivec3(rgb >> 16, rgb >> 8, rgb) & 255) / 255.0, colour.a) : colour;
}
