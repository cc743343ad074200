#version 450 core
// From the depth map to linear depths, with which the z-max map starts.

#include "05_light_types/light_fit.glsl"

layout(binding = 1) uniform sampler2D depth_map;
uniform LightFit fit;

layout(location = 0) out float z;

void main() {
    z = linear_depth(fit, texelFetch(depth_map, ivec2(gl_FragCoord.xy), 0).r);
}
