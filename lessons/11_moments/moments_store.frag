#version 450 core

#include "caster.glsl"
#include "packing.glsl"

uniform bool is_packed;

layout(location = 0) out vec4 moments;

void main() {
    const float z = 2.0 * caster_depth() - 1.0;
    const vec4 b = vec4(z, z * z, z * z * z, z * z * z * z);
    moments = is_packed ? pack_moments(b) : b;
}
