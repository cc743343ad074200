#include "04_hardware_compare/hardware_compare.hpp"

namespace hardware_compare {

void enable_comparison(const gl::Texture& depth) {
    // TASK 4.2: Turn the texture's compare mode on, with the function that lesson 2 wrote by hand.
    // Surround the map with a border of depth 1, which shadows nothing.
    // SOLUTION
    glTextureParameteri(depth.id(), GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    glTextureParameteri(depth.id(), GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL);

    const float far_plane[] = {1.0f, 1.0f, 1.0f, 1.0f};
    glTextureParameterfv(depth.id(), GL_TEXTURE_BORDER_COLOR, far_plane);
    glTextureParameteri(depth.id(), GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTextureParameteri(depth.id(), GL_TEXTURE_WRAP_T, GL_CLAMP_TO_BORDER);
    // END
}

void set_filter(const gl::Texture& depth, bool is_linear) {
    // TASK 4.4: Set linear or nearest filtering, for a map seen from close by and from afar.
    // SOLUTION
    const GLint filter = is_linear ? GL_LINEAR : GL_NEAREST;
    glTextureParameteri(depth.id(), GL_TEXTURE_MIN_FILTER, filter);
    glTextureParameteri(depth.id(), GL_TEXTURE_MAG_FILTER, filter);
    // END
}

gl::Sampler create_display_sampler() {
    // TASK 4.5: Return a sampler object that does not compare and takes the nearest texel.
    // SOLUTION
    gl::Sampler sampler = gl::create_sampler("map display");
    glSamplerParameteri(sampler.id(), GL_TEXTURE_COMPARE_MODE, GL_NONE);
    glSamplerParameteri(sampler.id(), GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glSamplerParameteri(sampler.id(), GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return sampler;
    // STARTER return {};
    // END
}

}  // namespace hardware_compare
