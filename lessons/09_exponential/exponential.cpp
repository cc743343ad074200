#include "09_exponential/exponential.hpp"

#include <bit>
#include <cmath>

#include "08_variance/filterable_map.hpp"
#include "gl/state.hpp"

namespace exponential {

Storage Storage::named(std::string_view name) {
    // From exp(-80) to exp(80), which leaves room for the sums of the blur.
    if (name == "exp-32") return {.format = GL_R32F, .is_log = false, .most_c = 160.0f};
    // Below exp(-9.7) a half float starts to lose digits.
    if (name == "exp-16") return {.format = GL_R16F, .is_log = false, .most_c = 19.0f};
    // Up to 32, its steps are at most 1/64, and each changes the visibility by as much.
    if (name == "log-16") return {.format = GL_R16F, .most_c = 64.0f, .rounding = 0x1p-11f};
    return {.format = GL_R32F, .most_c = 10000.0f, .rounding = 0x1p-20f};
}

void DerivedMap::keep_up_to_date(int size, GLenum format, bool has_mipmaps) {
    if (size == size_ && format == format_ && has_mipmaps == has_mipmaps_) return;
    size_ = size;
    format_ = format;
    has_mipmaps_ = has_mipmaps;

    const int levels =
        has_mipmaps ? static_cast<int>(std::bit_width(static_cast<unsigned>(size))) : 1;
    texture_ = gl::create_texture(GL_TEXTURE_2D, "derived map");
    glTextureStorage2D(texture_.id(), levels, format, size, size);
    glTextureParameteri(texture_.id(), GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTextureParameteri(texture_.id(), GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTextureParameteri(texture_.id(), GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    framebuffer_ = gl::create_framebuffer("derived map");
    glNamedFramebufferTexture(framebuffer_.id(), GL_COLOR_ATTACHMENT0, texture_.id(), 0);
}

void DerivedMap::derive(const light_types::FittedMap& depths, gl::Program& program) const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
    glViewport(0, 0, size_, size_);
    program.use();
    depths.fit().upload(program);
    depths.bind_plain(1);
    gl::draw_fullscreen();
}

int matching_tent_radius(int blur_radius) {
    // A tent of radius t has the variance (t + 1)^2 / 6, and a bilinear look-up is one with t = 0.
    const float sigma = variance::sigma_for(blur_radius);
    return static_cast<int>(std::lround(std::sqrt(6.0f * sigma * sigma + 1.0f))) - 1;
}

}  // namespace exponential
