// Reading a summed-area table (Crow 1984) of fixed-point moments.

// The mean moments of the map's texels from `low` up to, but not including, `high`. The table's
// entry (x, y) is the sum over all texels left of x and below y, times `scale`, modulo 2^32.
vec2 box_mean(usampler2D table, ivec2 low, ivec2 high, float scale) {
    // TASK 8.6: Get the box's sum from the entries at its four corners, and turn it into the mean.
    return vec2(1.0);
    // END
}
