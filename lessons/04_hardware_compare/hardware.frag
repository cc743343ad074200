#version 450 core

#include "lookup.glsl"

layout(binding = 1) uniform sampler2DShadow shadow_map;

void main() {
    const Surface surface = read_surface();
    const vec4 position_ms = to_map_space(surface);
    write_pixel(surface, hardware_visibility(shadow_map, position_ms), probe_at(position_ms));
}
