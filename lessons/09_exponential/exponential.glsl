// The shadow test as exp(c (z - d)), split into a factor for the map and one for the receiver.
// Depths are linear, from 0 to 1. A test returns an estimate of the visibility, which is not
// clamped: see fallback.glsl for what it means when that is above 1.

// What a map of exponentials holds for depth z.
float warp(float z, float c) {
    // TASK 9.1: Keep z between 0 and 1, and return exp(c (z - 1/2)).
    return 1.0;
    // END
}

// `filtered` is a weighted mean of warp(z, c) over the kernel.
float exponential_test(float filtered, float d, float c) {
    // TASK 9.2: Return the same mean of exp(c (z - d)), without clamping it.
    return 1.0;
    // END
}

// What a map in log space holds for depth z: the logarithm of warp(z, c).
float log_warp(float z, float c) {
    return c * (clamp(z, 0.0, 1.0) - 0.5);
}

// `logs` are the four texels around the receiver, and `weights` their bilinear weights.
float log_space_test(vec4 logs, vec4 weights, float d, float c) {
    // TASK 9.3: Return the weighted sum of exp(log - log_warp(d, c)) over the four texels. Let no
    // exponent rise above 80.
    return 1.0;
    // END
}
