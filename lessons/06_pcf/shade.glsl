// The fragment shader of every filter. Each .frag file supplies `apply_filter`.

#include "05_light_types/light_fit.glsl"
#include "pcf.glsl"
#include "shading.glsl"

layout(binding = 1) uniform sampler2DShadow shadow_map;
layout(binding = 2) uniform sampler2D plain_map;  // For the probe.
uniform LightFit fit;
uniform int radius;
uniform float normal_offset;  // In texels.
uniform bool follows_plane;

float apply_filter(Receiver receiver);

void main() {
    const Surface surface = read_surface();
    const vec3 to_light = direction_to(frame.lights[0], surface.position_ws);
    const vec3 position_ws =
        offset_by_texels(fit, surface.position_ws, surface.face_normal_ws, to_light, normal_offset);

    const vec3 on_surface = map_coord(fit, surface.position_ws);
    const vec2 slope = receiver_slope(dFdx(on_surface), dFdy(on_surface));
    const Receiver receiver =
        Receiver(map_coord(fit, position_ws), follows_plane ? slope : vec2(0.0));

    const float stored = textureLod(plain_map, receiver.coord.xy, 0.0).r;
    write_pixel(surface, apply_filter(receiver),
                Probe(receiver.coord.xy, receiver.coord.z, stored));
}
