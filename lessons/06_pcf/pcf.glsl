// Filters that return the share of a neighbourhood from which the receiver is lit.

#include "receiver.glsl"  // Receiver, tap(), disc, disc_size

float box_filter(sampler2DShadow map, Receiver receiver, int radius) {
    // TASK 6.1: Average the (2 * radius + 1)^2 taps at whole offsets around the receiver.
    return tap(map, receiver, vec2(0.0));
    // END
}

// The depth that a surface gains for each unit of u and of v. `along_x` and `along_y` tell how its
// (u, v, depth) changes over two steps along it. They may have any length, and any angle between.
vec2 receiver_slope(vec3 along_x, vec3 along_y) {
    // TASK 6.2: Solve dot(slope, along_x.xy) = along_x.z and dot(slope, along_y.xy) = along_y.z.
    // Return 0 unless the sine of the angle between the two steps in the map is above 0.00001.
    return vec2(0.0);
    // END
}

// `map` must filter linearly, so that one tap blends 2 x 2 texels.
float tent_filter(sampler2DShadow map, Receiver receiver, int radius) {
    // How far the receiver lies past the centre of texel (0, 0), in texels: from 0 to below 1.
    const vec2 past = fract(receiver.coord.xy * vec2(textureSize(map, 0)) - 0.5);
    // TASK 6.3: Along each axis, texel j weighs radius + 1 - abs(j - past), for j from -radius to
    // radius + 1. Take them in pairs, with one tap for each 2 x 2 block, and average by weight.
    return tap(map, receiver, vec2(0.0));
    // END
}

// Whether a filter of this radius may be skipped. If so, `visibility` is its result.
bool is_outside_penumbra(sampler2DShadow map, Receiver receiver, float radius,
                         out float visibility) {
    // TASK 6.4: Tap the centre and the four corners of the kernel. If all five are fully lit or all
    // five fully dark, set `visibility` to that and return true.
    visibility = 1.0;
    return false;
    // END
}

// `radius` is in texels, along u and along v. `angle` is in radians.
float poisson_filter(sampler2DShadow map, Receiver receiver, vec2 radius, float angle) {
    // TASK 6.6: Average a tap at each of the first `disc_size` points of `disc`, turned
    // anticlockwise by `angle` and then scaled by `radius`.
    return tap(map, receiver, vec2(0.0));
    // END
}
