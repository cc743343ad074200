#version 450 core
#define EARLY_EXIT

#include "shade.glsl"

float apply_filter(Receiver receiver) {
    return tent_filter(shadow_map, receiver, radius);
}
