#include "11_moments/encoding.hpp"

#include <cmath>

namespace moments {

void Encoding::upload(gl::Program& program) const {
    program.set("min_deviation", min_deviation);
    program.set("exponents", exponents);
    program.set("moment_bias", moment_bias);
    program.set("is_packed", is_packed);
}

Encoding variance_encoding(Bits bits, float allowance) {
    // Moments between 0 and 1 are best served by even steps, so 16 bits are not floats here.
    if (bits == Bits::sixteen) {
        return {.format = GL_RG16, .min_deviation = std::sqrt(allowance * 2e-5f)};
    }
    return {.format = GL_RG32F, .min_deviation = std::sqrt(allowance * 2e-7f)};
}

Encoding evsm_encoding(Bits bits, float allowance, glm::vec2 exponents) {
    const bool is_short = bits == Bits::sixteen;
    const glm::vec2 c = glm::min(exponents, exponent_limit(bits));
    const glm::vec2 far_plane(std::exp(c.x), -std::exp(-c.y));
    return {
        .format = static_cast<GLenum>(is_short ? GL_RGBA16F : GL_RGBA32F),
        .empty = {far_plane.x, far_plane.x * far_plane.x, far_plane.y, far_plane.y * far_plane.y},
        .min_deviation = std::sqrt(allowance * (is_short ? 4e-6f : 1e-8f)),
        .exponents = c,
    };
}

Encoding four_moment_encoding(Bits bits, float allowance) {
    if (bits == Bits::sixteen) {
        return {
            .format = GL_RGBA16,
            // pack_moments(vec4(1.0)) of packing.glsl.
            .empty = {0.0f, 0.5f + 5.0f * std::sqrt(3.0f) / 18.0f, 0.0f, 1.0f},
            .moment_bias = allowance * 1.5e-4f,
            .is_packed = true,
        };
    }
    return {.format = GL_RGBA32F, .moment_bias = allowance * 2e-6f};
}

}  // namespace moments
