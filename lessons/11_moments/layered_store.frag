#version 450 core
// The casters are drawn only once. layered_warp.frag makes each layer from their depth.

#include "caster.glsl"

layout(location = 0) out float stored;

void main() {
    stored = caster_depth();
}
