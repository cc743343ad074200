// How each method keeps its moments, and what it allows for their rounding.
#pragma once

#include "gl/program.hpp"

namespace moments {

struct Encoding {
    GLenum format = GL_NONE;
    glm::vec4 empty{1.0f};  ///< What a texel holds where nothing is drawn: the far plane.

    // The uniforms of the same names. Each method reads only its own.
    float min_deviation = 0.0f;  ///< The root of the minimum variance.
    glm::vec2 exponents{0.0f};
    float moment_bias = 0.0f;
    bool is_packed = false;

    void upload(gl::Program& program) const;
};

enum class Bits { sixteen, thirty_two };

/// The greatest c for which the second moment, exp(2c), can be stored and blurred.
constexpr float exponent_limit(Bits bits) {
    return bits == Bits::sixteen ? 5.54f : 42.0f;
}

// `allowance` multiplies the minimum variance or the moment bias that suits the format.

/// Of a plain variance map, or of one layer.
Encoding variance_encoding(Bits bits, float allowance);
/// Lowers exponents that are above the limit.
Encoding evsm_encoding(Bits bits, float allowance, glm::vec2 exponents);
Encoding four_moment_encoding(Bits bits, float allowance);

}  // namespace moments
