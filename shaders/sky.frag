#version 450 core

#include "color.glsl"

in vec2 uv;
layout(location = 0) out vec4 out_color;

void main() {
    // On the near plane, where the division by w is at its most precise.
    const vec4 point = frame.relative_from_clip * vec4(2.0 * uv - 1.0, -1.0, 1.0);
    out_color = vec4(to_screen(sky_color(normalize(point.xyz / point.w))), 1.0);
}
