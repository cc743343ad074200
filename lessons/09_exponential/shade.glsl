// The fragment shader of every fallback. Each .frag file supplies `resolve`.

#include "05_light_types/light_fit.glsl"
#include "exponential.glsl"
#include "fallback.glsl"
#include "footprint.glsl"
#include "shading.glsl"

layout(binding = 1) uniform sampler2D exponential_map;
layout(binding = 2) uniform sampler2DShadow depth_map;
uniform LightFit fit;
uniform float c;
uniform bool is_log;
uniform float rounding;  // Of the map's format, as a depth.
uniform float tolerance;
uniform int tent_radius;
uniform bool shows_fallback;

// `point` holds the texture coordinate and the linear depth.
Lookup resolve(float estimate, vec3 point, Receiver receiver);

// Lesson 6's receiver. The map was drawn without slope bias, which would inflate every estimate,
// so the receiver brings its own: what its plane gains within one bilinear tap.
Receiver receiver_at(vec3 coord) {
    const vec2 slope = receiver_slope(dFdx(coord), dFdy(coord));
    coord.z -= (abs(slope.x) + abs(slope.y)) / fit.map_size;
    return Receiver(coord, slope);
}

void main() {
    const Surface surface = read_surface();
    const vec3 coord = map_coord(fit, surface.position_ws);
    const float d = linear_depth(fit, surface.position_ws) - rounding;

    const float filtered = texture(exponential_map, coord.xy).r;
    const Footprint four = footprint_at(coord.xy, vec2(fit.map_size));
    const float estimate =
        is_log ? log_space_test(textureGather(exponential_map, four.corner), four.weights, d, c)
               : exponential_test(filtered, d, c);
    const Lookup lookup = resolve(estimate, vec3(coord.xy, d), receiver_at(coord));

    const Probe probe = Probe(coord.xy, d, (is_log ? filtered : log(filtered)) / c + 0.5);
    if (shows_fallback) {
        const bool is_reached = reaches(frame.lights[0], surface);
        const vec3 tint = is_reached && lookup.is_pcf ? vec3(1.0, 0.45, 0.75) : vec3(1.0);
        write_value(tint * (is_reached ? mix(0.4, 0.95, lookup.visibility) : 0.25), probe);
    } else {
        write_pixel(surface, lookup.visibility, probe);
    }
}
