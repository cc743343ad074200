#version 450 core

#include "shade.glsl"

Lookup resolve(float estimate, vec3 point, Receiver receiver) {
    return threshold_fallback(estimate, tolerance, depth_map, receiver, tent_radius);
}
