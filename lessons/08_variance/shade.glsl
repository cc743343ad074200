// The picture's fragment shader, but for where the moments come from.

#include "05_light_types/light_fit.glsl"
#include "shading.glsl"
#include "variance.glsl"

uniform LightFit fit;
uniform float min_variance;
uniform float bleed_cutoff;

vec2 filtered_moments(vec2 uv);

void main() {
    const Surface surface = read_surface();
    const vec2 uv = map_coord(fit, surface.position_ws).xy;
    const vec2 moments = filtered_moments(uv);

    const float depth = linear_depth(fit, surface.position_ws);
    const float bound = chebyshev_bound(moments, depth, min_variance);
    write_pixel(surface, reduce_bleeding(bound, bleed_cutoff), Probe(uv, depth, moments.x));
}
