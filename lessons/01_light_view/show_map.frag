#version 450 core

#include "linear_depth.glsl"

layout(binding = 1) uniform sampler2D shadow_map;
uniform vec2 planes;  // The distances that depth 0 and depth 1 stand for.

in vec2 uv;
layout(location = 0) out vec4 out_color;

void main() {
    out_color = vec4(vec3(depth_to_grey(texture(shadow_map, uv).r, planes)), 1.0);
}
