#version 450 core
// Hatching, where a task has yet to provide something to show.

layout(location = 0) out vec4 out_color;

void main() {
    const bool is_stripe = mod(gl_FragCoord.x + gl_FragCoord.y, 24.0) < 12.0;
    out_color = vec4(is_stripe ? vec3(0.20, 0.21, 0.25) : vec3(0.14, 0.15, 0.18), 1.0);
}
