#version 450 core

#include "shade.glsl"

uniform bool rotates;

float apply_filter(Receiver receiver) {
    const float angle = rotates ? pixel_angle(gl_FragCoord.xy) : 0.0;
    return poisson_filter(shadow_map, receiver, vec2(radius), angle);
}
