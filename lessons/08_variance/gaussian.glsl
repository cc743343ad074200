// One direction of a separable Gaussian blur. Two of these passes make the square kernel.

// The texel, or the nearest one if that lies beside the texture.
vec4 fetch_clamped(sampler2D source, ivec2 texel) {
    return texelFetch(source, clamp(texel, ivec2(0), textureSize(source, 0) - 1), 0);
}

// `direction` is (1, 0) or (0, 1).
vec4 gaussian_pass(sampler2D source, ivec2 texel, ivec2 direction, int radius, float sigma) {
    // TASK 8.3: Return the weighted mean of the 2 * radius + 1 texels along `direction`. The one
    // that is i steps away weighs exp(-i^2 / (2 sigma^2)).
    return fetch_clamped(source, texel);
    // END
}
