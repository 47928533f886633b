#version 330 core
out float height;

// One triangle that covers the view.
void main() {
    vec2 at = vec2(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0);
    height = 0.5 + 0.5 * at.y;
    gl_Position = vec4(at, 0.0, 1.0);
}
