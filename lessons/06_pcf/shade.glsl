// The fragment shader of every filter. Each .frag file supplies `apply_filter`, and defines
// EARLY_EXIT or not. A uniform could choose, but a software renderer would pay for both sides.

#include "bias.glsl"
#include "shading.glsl"

layout(binding = 1) uniform sampler2DShadow shadow_map;
layout(binding = 2) uniform sampler2D plain_map;  // For the probe.
uniform LightFit fit;
uniform int radius;
uniform float normal_offset;  // In texels.
uniform bool follows_plane;
uniform bool marks_penumbra;

float apply_filter(Receiver receiver);

Receiver find_receiver(Surface surface) {
    const vec3 normal_ws = surface.face_normal_ws;
    const vec3 to_light = direction_to(frame.lights[0], surface.position_ws);
    const vec3 lifted_ws =
        offset_by_texels(fit, surface.position_ws, normal_ws, to_light, normal_offset);
    const vec2 slope = plane_slope(fit, surface.position_ws, normal_ws, to_light);
    return Receiver(map_coord(fit, lifted_ws), follows_plane ? slope : vec2(0.0));
}

void main() {
    const Surface surface = read_surface();
    const Receiver receiver = find_receiver(surface);

    float visibility = 0.0;
#ifdef EARLY_EXIT
    const bool is_known = !reaches(frame.lights[0], surface) ||
                          is_outside_penumbra(shadow_map, receiver, float(radius), visibility);
#else
    const bool is_known = false;
#endif
    if (!is_known) visibility = apply_filter(receiver);

    const float stored = textureLod(plain_map, receiver.coord.xy, 0.0).r;
    write_pixel(surface, visibility, Probe(receiver.coord.xy, receiver.coord.z, stored));
    if (marks_penumbra && !is_known && frame.output_kind == OUTPUT_SHADED) {
        out_color.rgb = mix(out_color.rgb, vec3(0.0, 0.45, 0.9), 0.55);
    }
}
