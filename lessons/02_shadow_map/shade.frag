#version 450 core

#include "shading.glsl"
#include "shadow_map.glsl"

layout(binding = 1) uniform sampler2D shadow_map;
uniform mat4 map_from_world;

void main() {
    const Surface surface = read_surface();

    const vec3 coord = map_coord(map_from_world, surface.position_ws);
    const float stored = stored_depth(shadow_map, coord);
    const float visibility = is_in_map(coord) ? compare_depths(coord.z, stored) : 1.0;

    write_pixel(surface, visibility, Probe(coord.xy, coord.z, stored));
}
