#version 450 core

#include "four_moments.glsl"
#include "packing.glsl"
#include "receiver.glsl"

layout(binding = 1) uniform sampler2D map;
uniform bool is_packed;
uniform float moment_bias;

// The moments of depths that are spread widely: half at 0, and a quarter at either end.
const vec4 SPREAD = vec4(0.0, 0.5, 0.0, 0.5);

void main() {
    const Receiver receiver = read_receiver();
    const vec4 stored = textureLod(map, receiver.uv, 0.0);
    const vec4 b = mix(is_packed ? unpack_moments(stored) : stored, SPREAD, moment_bias);
    const float d = 2.0 * receiver.depth - 1.0;
    const float visibility = share_not_in_front(b, d, other_depths(b, d));
    write_receiver(receiver, visibility, receiver.depth, 0.5 + 0.5 * b.x);
}
