#version 450 core

#include "caster.glsl"
#include "evsm.glsl"

uniform vec2 exponents;

layout(location = 0) out vec4 moments;

void main() {
    const vec2 warped = warp_exponentially(caster_depth(), exponents);
    moments = vec4(warped.x, warped.x * warped.x, warped.y, warped.y * warped.y);
}
