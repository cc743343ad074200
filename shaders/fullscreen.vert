#version 450 core
// One triangle over the whole viewport, on the far plane. See gl::draw_fullscreen.

out vec2 uv;

void main() {
    uv = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1);
    gl_Position = vec4(2.0 * uv - 1.0, 1.0, 1.0);
}
