#version 450 core

#include "evsm.glsl"
#include "receiver.glsl"

layout(binding = 1) uniform sampler2D map;
uniform vec2 exponents;
uniform float min_deviation;

void main() {
    const Receiver receiver = read_receiver();
    const vec4 moments = textureLod(map, receiver.uv, 0.0);
    const float visibility = evsm_visibility(moments, receiver.depth, exponents, min_deviation);
    const float mean_as_depth = 0.5 + 0.5 * log(max(moments.x, TINY)) / exponents.x;
    write_receiver(receiver, visibility, receiver.depth, mean_as_depth);
}
