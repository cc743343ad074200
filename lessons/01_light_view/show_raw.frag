#version 450 core

layout(binding = 1) uniform sampler2D shadow_map;

in vec2 uv;
layout(location = 0) out vec4 out_color;

void main() {
    out_color = vec4(vec3(texture(shadow_map, uv).r), 1.0);
}
