// From the first two moments of a neighbourhood's depths to the share of it that is lit.

// The mean of depth and of its square over one texel. `gradient` is the depth that the surface
// gains across the texel, along each of its sides.
vec2 texel_moments(float depth, vec2 gradient) {
    // TASK 8.1: Return both moments. The second includes the variance of the slope within the texel.
    // SOLUTION
    const float variance = dot(gradient, gradient) / 12.0;
    return vec2(depth, depth * depth + variance);
    // STARTER return vec2(1.0);
    // END
}

// At most this share of the depths is at least as far as `depth`.
float chebyshev_bound(vec2 moments, float depth, float min_variance) {
    // TASK 8.2: Return 1 in front of the mean, and Chebyshev's one-sided bound behind it. Take
    // the variance to be at least `min_variance`.
    // SOLUTION
    const float variance = max(moments.y - moments.x * moments.x, min_variance);
    const float behind = depth - moments.x;
    return behind <= 0.0 ? 1.0 : variance / (variance + behind * behind);
    // STARTER return 1.0;
    // END
}

// `amount` is at least 0 and less than 1.
float reduce_bleeding(float visibility, float amount) {
    // TASK 8.5: Map `amount` and all below it to 0, and stretch the rest linearly so that 1 stays 1.
    // SOLUTION
    const float stretched = (visibility - amount) / (1.0 - amount);
    return clamp(stretched, 0.0, 1.0);
    // STARTER return visibility;
    // END
}
