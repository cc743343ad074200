#version 450 core

#include "shade.glsl"
#include "slow_tent.glsl"

float apply_filter(Receiver receiver) {
    return slow_tent_filter(shadow_map, receiver, radius);
}
