#version 450 core

#include "layers.glsl"
#include "receiver.glsl"

layout(binding = 1) uniform sampler2DArray map;
uniform Layers layers;
uniform float min_deviation;

void main() {
    const Receiver receiver = read_receiver();
    const int index = layer_at(layers, receiver.depth);
    const float warped = warp_into_layer(layers, index, receiver.depth);
    const vec2 moments = textureLod(map, vec3(receiver.uv, index), 0.0).xy;
    const float visibility = chebyshev_bound(moments, warped, min_deviation * min_deviation);
    write_receiver(receiver, visibility, warped, moments.x);
}
