#version 450 core
// The maximum over a square is separable too, so lesson 8's Blur can find it.

#include "08_variance/gaussian.glsl"

layout(binding = 1) uniform sampler2D source;
uniform ivec2 direction;
uniform int radius;

layout(location = 0) out float z_max;

void main() {
    z_max = 0.0;
    for (int i = -radius; i <= radius; ++i) {
        z_max = max(z_max, fetch_clamped(source, ivec2(gl_FragCoord.xy) + i * direction).r);
    }
}
