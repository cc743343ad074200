#version 450 core

#include "receiver.glsl"

layout(binding = 1) uniform sampler2D map;
uniform float min_deviation;

void main() {
    const Receiver receiver = read_receiver();
    const vec2 moments = textureLod(map, receiver.uv, 0.0).xy;
    const float visibility =
        chebyshev_bound(moments, receiver.depth, min_deviation * min_deviation);
    write_receiver(receiver, visibility, receiver.depth, moments.x);
}
