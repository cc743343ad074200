#version 450 core

#include "shade.glsl"

layout(binding = 3) uniform sampler2D z_max_map;
uniform int radius;

Lookup resolve(float estimate, vec3 point, Receiver receiver) {
    const vec4 four = textureGather(z_max_map, footprint_at(point.xy, vec2(fit.map_size)).corner);
    const float z_max = max(max(four.x, four.y), max(four.z, four.w));
    const vec2 slope = receiver_slope(dFdx(point), dFdy(point)) / fit.map_size;
    // The blur, the bilinear look-up, and half a texel for surfaces that curve a little.
    const float reach = float(radius) + 1.5;
    // A texel that lies this far behind the receiver counts 1 + tolerance times.
    const float bias = log(1.0 + tolerance) / c + rounding;

    if (fails_by_z_max(point.z, z_max, slope, reach, bias)) {
        return Lookup(tent_filter(depth_map, receiver, tent_radius), true);
    }
    return Lookup(min(estimate, 1.0), false);
}
