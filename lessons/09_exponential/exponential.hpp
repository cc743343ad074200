// Lesson 9: exponential shadow maps (Annen et al. 2008; Salvi 2008). This is the given code; the
// tasks are all in GLSL.
#pragma once

#include "05_light_types/fitted_map.hpp"

namespace exponential {

/// A way to keep exp(c (z - 1/2)) in a texture of floats: as it is, or as its logarithm.
struct Storage {
    GLenum format = GL_R32F;
    bool is_log = true;
    /// The largest c that is safe. Range limits the exponentials, and precision their logarithms.
    float most_c = 0.0f;
    /// A depth bias that covers the format's rounding.
    float rounding = 0.0f;

    /// "log-32", "log-16", "exp-32" or "exp-16".
    static Storage named(std::string_view name);
};

/// A texture of one channel, each texel of which is computed from the same texel of a depth map.
class DerivedMap {
public:
    /// Creates the texture anew if anything differs. Look-ups are bilinear, on the base level.
    void keep_up_to_date(int size, GLenum format, bool has_mipmaps);

    /// Runs `program` over it, with the depths on unit 1 and their `fit`. Call it inside a pass.
    void derive(const light_types::FittedMap& depths, gl::Program& program) const;

    const gl::Texture& texture() const { return texture_; }

private:
    int size_ = 0;
    GLenum format_ = GL_NONE;
    bool has_mipmaps_ = false;
    gl::Texture texture_;
    gl::Framebuffer framebuffer_;
};

/// The radius at which lesson 6's tent is as soft as lesson 8's blur with a bilinear look-up.
int matching_tent_radius(int blur_radius);

}  // namespace exponential
