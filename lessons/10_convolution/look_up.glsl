// Two ways to come by a basis: from the filtered map, or from one depth.

#include "convolution.glsl"

vec2[MAX_TERMS] basis_from_map(sampler2DArray layers, vec2 uv, int terms) {
    vec2 basis[MAX_TERMS];
    for (int layer = 0; layer < MAX_LAYERS; ++layer) {
        const vec4 waves =
            2 * layer < terms ? unpack_layer(texture(layers, vec3(uv, layer))) : vec4(0.0);
        basis[2 * layer] = waves.xy;
        basis[2 * layer + 1] = waves.zw;
    }
    return basis;
}

vec2[MAX_TERMS] basis_from_depth(float z) {
    vec2 basis[MAX_TERMS];
    for (int layer = 0; layer < MAX_LAYERS; ++layer) {
        const vec4 waves = basis_layer(z, layer);
        basis[2 * layer] = waves.xy;
        basis[2 * layer + 1] = waves.zw;
    }
    return basis;
}
