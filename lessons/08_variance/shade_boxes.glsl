// Filtered moments from either kind of summed-area table.

#include "shade.glsl"

uniform int radius;

vec2 mean_between(ivec2 low, ivec2 high);

// The box shrinks where it meets the map's edge.
vec2 mean_around(ivec2 texel) {
    const int size = int(fit.map_size);
    const ivec2 centre = clamp(texel, 0, size - 1);
    return mean_between(max(centre - radius, 0), min(centre + radius + 1, size));
}

// Blends the boxes around the four nearest texels, as a bilinear look-up of a blurred map would.
vec2 filtered_moments(vec2 uv) {
    const vec2 point = clamp(uv, 0.0, 1.0) * fit.map_size - 0.5;
    const ivec2 texel = ivec2(floor(point));
    const vec2 past = fract(point);
    return mix(mix(mean_around(texel), mean_around(texel + ivec2(1, 0)), past.x),
               mix(mean_around(texel + ivec2(0, 1)), mean_around(texel + ivec2(1, 1)), past.x),
               past.y);
}
