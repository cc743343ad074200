// Lesson 8's blur for a map that holds logarithms.

#include "08_variance/gaussian.glsl"  // fetch_clamped()

// `direction` is (1, 0) or (0, 1). The logarithms are in the red channel, and may be in the
// thousands, of either sign.
float log_gaussian_pass(sampler2D source, ivec2 texel, ivec2 direction, int radius, float sigma) {
    // TASK 9.4: Return the logarithm of the weighted mean of exp(texel), over the 2 * radius + 1
    // texels along `direction`. The one that is i steps away weighs exp(-i^2 / (2 sigma^2)).
    // SOLUTION
    float largest = fetch_clamped(source, texel).r;
    for (int i = -radius; i <= radius; ++i) {
        largest = max(largest, fetch_clamped(source, texel + i * direction).r);
    }
    float sum = 0.0;
    float total = 0.0;
    for (int i = -radius; i <= radius; ++i) {
        const float weight = exp(-0.5 * float(i * i) / (sigma * sigma));
        sum += weight * exp(fetch_clamped(source, texel + i * direction).r - largest);
        total += weight;
    }
    return largest + log(sum / total);
    // STARTER return fetch_clamped(source, texel).r;
    // END
}
