#version 450 core

#include "02_shadow_map/shadow_map.glsl"
#include "acne.glsl"
#include "shading.glsl"

layout(binding = 1) uniform sampler2D shadow_map;
uniform mat4 map_from_world;  // With the constant bias in it.
uniform float unit_texel;
uniform float normal_offset;
uniform bool is_reversed;

void main() {
    const Surface surface = read_surface();

    const vec3 position_ws = offset_along_normal(surface.position_ws, surface.face_normal_ws,
                                                 frame.lights[0], unit_texel, normal_offset);
    const vec3 coord = map_coord(map_from_world, position_ws);
    const float stored = stored_depth(shadow_map, coord);

    // With reversed depth, the larger value is the nearer one.
    const float order = is_reversed ? -1.0 : 1.0;
    const float visibility =
        is_in_map(coord) ? compare_depths(order * coord.z, order * stored) : 1.0;

    write_pixel(surface, visibility, Probe(coord.xy, coord.z, stored));
}
