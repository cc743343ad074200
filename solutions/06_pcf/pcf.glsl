// Filters that return the share of a neighbourhood from which the receiver is lit.

#include "receiver.glsl"  // Receiver, tap(), disc, disc_size

float box_filter(sampler2DShadow map, Receiver receiver, int radius) {
    // TASK 6.1: Average the (2 * radius + 1)^2 taps at whole offsets around the receiver.
    // SOLUTION
    float sum = 0.0;
    for (int y = -radius; y <= radius; ++y) {
        for (int x = -radius; x <= radius; ++x) sum += tap(map, receiver, vec2(x, y));
    }
    const int side = 2 * radius + 1;
    return sum / float(side * side);
    // STARTER return tap(map, receiver, vec2(0.0));
    // END
}

// The depth that a surface gains for each unit of u and of v. `along_x` and `along_y` tell how its
// (u, v, depth) changes over two steps along it. They may have any length, and any angle between.
vec2 receiver_slope(vec3 along_x, vec3 along_y) {
    // TASK 6.2: Solve dot(slope, along_x.xy) = along_x.z and dot(slope, along_y.xy) = along_y.z.
    // Return 0 unless the sine of the angle between the two steps in the map is above 0.00001.
    // SOLUTION
    const float determinant = along_x.x * along_y.y - along_x.y * along_y.x;
    const vec2 numerators = vec2(along_x.z * along_y.y - along_y.z * along_x.y,
                                 along_y.z * along_x.x - along_x.z * along_y.x);
    const bool is_solvable = abs(determinant) > 1e-5 * length(along_x.xy) * length(along_y.xy);
    return is_solvable ? numerators / determinant : vec2(0.0);
    // STARTER return vec2(0.0);
    // END
}

// `map` must filter linearly, so that one tap blends 2 x 2 texels.
float tent_filter(sampler2DShadow map, Receiver receiver, int radius) {
    // How far the receiver lies past the centre of texel (0, 0), in texels: from 0 to below 1.
    const vec2 past = fract(receiver.coord.xy * vec2(textureSize(map, 0)) - 0.5);
    // TASK 6.3: Along each axis, texel j weighs radius + 1 - abs(j - past), for j from -radius to
    // radius + 1. Take them in pairs, with one tap for each 2 x 2 block, and average by weight.
    // SOLUTION
    const float peak = float(radius + 1);
    float sum = 0.0;
    // `for` loops are as right, but cost a software renderer one idle tap in each row.
    int y = -radius;
    do {
        int x = -radius;
        do {
            const vec2 to_first = vec2(x, y) - past;
            const vec2 second = peak - abs(to_first + 1.0);
            const vec2 both = peak - abs(to_first) + second;
            sum += both.x * both.y * tap(map, receiver, to_first + second / both);
            x += 2;
        } while (x <= radius);
        y += 2;
    } while (y <= radius);
    return sum / (peak * peak * peak * peak);
    // STARTER return tap(map, receiver, vec2(0.0));
    // END
}

// Whether a filter of this radius may be skipped. If so, `visibility` is its result.
bool is_outside_penumbra(sampler2DShadow map, Receiver receiver, float radius,
                         out float visibility) {
    // TASK 6.4: Tap the centre and the four corners of the kernel. If all five are fully lit or all
    // five fully dark, set `visibility` to that and return true.
    // SOLUTION
    const float sum = tap(map, receiver, vec2(0.0)) + tap(map, receiver, vec2(-radius, -radius)) +
                      tap(map, receiver, vec2(radius, -radius)) +
                      tap(map, receiver, vec2(-radius, radius)) +
                      tap(map, receiver, vec2(radius, radius));
    visibility = sum / 5.0;
    return sum == 0.0 || sum == 5.0;
    // STARTER visibility = 1.0;
    // STARTER return false;
    // END
}

// `radius` is in texels, along u and along v. `angle` is in radians.
float poisson_filter(sampler2DShadow map, Receiver receiver, vec2 radius, float angle) {
    // TASK 6.6: Average a tap at each of the first `disc_size` points of `disc`, turned
    // anticlockwise by `angle` and then scaled by `radius`.
    // SOLUTION
    const mat2 turn = mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
    float sum = 0.0;
    for (int i = 0; i < disc_size; ++i) sum += tap(map, receiver, radius * (turn * disc[i]));
    return sum / float(disc_size);
    // STARTER return tap(map, receiver, vec2(0.0));
    // END
}
