// Exponential variance maps (Lauritzen and McCool 2008): variance maps of two warped depths.
// In every vec2 here, x belongs to the positive warp and y to the negative one.

#include "08_variance/variance.glsl"  // chebyshev_bound()

// About the least float that no driver rounds to 0.
const float TINY = 2e-38;

// `depth` is between 0 and 1, and both exponents are above 0.
vec2 warp_exponentially(float depth, vec2 exponents) {
    // TASK 11.2: Stretch the depth to x from -1 to 1, and return exp(c x) and -exp(-c x), each
    // with its own exponent c.
    // SOLUTION
    const float x = 2.0 * depth - 1.0;
    const float positive = exp(exponents.x * x);
    const float negative = -exp(-exponents.y * x);
    return vec2(positive, negative);
    // STARTER return vec2(depth);
    // END
}

// `moments.xy` are the mean and the mean square of the positive warp, and `moments.zw` those of the
// negative one. `min_deviation` is the root of the minimum variance, in depth that is not warped.
float evsm_visibility(vec4 moments, float depth, vec2 exponents, float min_deviation) {
    const vec2 warped = warp_exponentially(depth, exponents);
    // TASK 11.3: Return the smaller of the two Chebyshev bounds. The minimum variance of each is
    // (min_deviation * the slope of its warp)^2 + TINY.
    // SOLUTION
    const vec2 deviations = min_deviation * 2.0 * exponents * abs(warped);
    const vec2 min_variances = deviations * deviations + TINY;
    const float positive = chebyshev_bound(moments.xy, warped.x, min_variances.x);
    const float negative = chebyshev_bound(moments.zw, warped.y, min_variances.y);
    return min(positive, negative);
    // STARTER return min(moments.x / max(warped.x, TINY), 1.0);  // Lesson 9's test.
    // END
}
