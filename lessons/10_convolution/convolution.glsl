// The depth test as a Fourier series. z is a stored depth and d a reference depth, both from 0
// to 1. Terms are counted from k = 1, and term k has the frequency c = pi * (2k - 1).

#include "08_variance/variance.glsl"  // reduce_bleeding()
#include "series.glsl"                // PI, MAX_TERMS, Series

// What one layer of the map holds for the depth z. Layer 0 has the terms 1 and 2, layer 1 has the
// terms 3 and 4, and so on.
vec4 basis_layer(float z, int layer) {
    // TASK 10.1: Return sin(c z) and cos(c z) of the layer's first term, then those of its second.
    return vec4(0.0);
    // END
}

// basis[k - 1] holds term k: the filtered sin(c z) in x, and the filtered cos(c z) in y.
float reconstruct(vec2 basis[MAX_TERMS], float d, int terms) {
    // TASK 10.3: Return the sum of the series, from its constant up to and including term `terms`.
    return 1.0;
    // END
}

void damp(inout vec2 basis[MAX_TERMS], int terms, float damping) {
    // TASK 10.4: Multiply each term k by exp(-damping * (k / terms)^2).
    // END
}

// The visibility, from a basis that has been damped already.
float shadow_term(vec2 basis[MAX_TERMS], float d, Series series) {
    // TASK 10.5: Reconstruct at a depth that is nearer to the light by offset / terms. Multiply by
    // the scale, and finish with reduce_bleeding and the cutoff.
    return reconstruct(basis, d, series.terms);
    // END
}
