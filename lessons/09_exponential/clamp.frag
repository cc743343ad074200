#version 450 core
// No fallback: whatever is above 1 counts as lit.

#include "shade.glsl"

Lookup resolve(float estimate, vec3 point, Receiver receiver) {
    return Lookup(min(estimate, 1.0), false);
}
