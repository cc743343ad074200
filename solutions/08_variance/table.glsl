// Reading a summed-area table (Crow 1984) of fixed-point moments.

// The mean moments of the map's texels from `low` up to, but not including, `high`. The table's
// entry (x, y) is the sum over all texels left of x and below y, times `scale`, modulo 2^32.
vec2 box_mean(usampler2D table, ivec2 low, ivec2 high, float scale) {
    // TASK 8.6: Get the box's sum from the entries at its four corners, and turn it into the mean.
    // SOLUTION
    const uvec2 up_to_high = texelFetch(table, high, 0).xy;
    const uvec2 left = texelFetch(table, ivec2(low.x, high.y), 0).xy;
    const uvec2 below = texelFetch(table, ivec2(high.x, low.y), 0).xy;
    const uvec2 left_and_below = texelFetch(table, low, 0).xy;
    const uvec2 sum = up_to_high - left - below + left_and_below;

    const ivec2 size = high - low;
    return vec2(sum) / (scale * float(size.x * size.y));
    // STARTER return vec2(1.0);
    // END
}
