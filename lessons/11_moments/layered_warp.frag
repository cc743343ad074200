#version 450 core

#include "layers.glsl"

layout(binding = 1) uniform sampler2D depths;
uniform Layers layers;
uniform int index;

layout(location = 0) out vec2 moments;

void main() {
    const float depth = texelFetch(depths, ivec2(gl_FragCoord.xy), 0).x;
    const float warped = warp_into_layer(layers, index, depth);
    moments = vec2(warped, warped * warped);
}
