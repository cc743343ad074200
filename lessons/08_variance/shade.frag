#version 450 core

#include "05_light_types/light_fit.glsl"
#include "shading.glsl"
#include "variance.glsl"

layout(binding = 1) uniform sampler2D moment_map;
uniform LightFit fit;
uniform float min_variance;
uniform float bleed_cutoff;

void main() {
    const Surface surface = read_surface();
    const vec2 uv = map_coord(fit, surface.position_ws).xy;
    const float depth = linear_depth(fit, surface.position_ws);

    const vec2 moments = texture(moment_map, uv).xy;
    const float visibility =
        reduce_bleeding(chebyshev_bound(moments, depth, min_variance), bleed_cutoff);
    write_pixel(surface, visibility, Probe(uv, depth, moments.x));
}
