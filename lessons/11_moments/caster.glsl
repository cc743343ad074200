// What the shaders that draw casters share. Goes with lesson 8's caster.vert.

#include "object.glsl"

in vec2 uv;
in float depth;

// On a sliver of a triangle, interpolation can land far outside the vertices' values. A warp would
// turn that into infinity, and the blur would spread it into a square.
float caster_depth() {
    if (is_cut_out(uv)) discard;
    return clamp(depth, 0.0, 1.0);
}
