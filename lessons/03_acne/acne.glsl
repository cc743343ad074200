// Normal offset (Holbert 2011): look the map up for a point a little above the surface.

#include "frame.glsl"  // Light, direction_to()

// `normal_ws` has length 1. `unit_texel` is the width of a texel at a distance of 1 along the
// spot's axis, and `texels` is the strength of the offset.
vec3 offset_along_normal(vec3 position_ws, vec3 normal_ws, Light spot, float unit_texel,
                         float texels) {
    // TASK 3.5: Move the point along its normal by texels * t * sin(alpha). Here t is the width of
    // a texel at the point, and alpha the angle between the normal and the direction to the light.
    return position_ws;
    // END
}
