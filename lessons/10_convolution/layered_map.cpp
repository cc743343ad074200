#include "10_convolution/layered_map.hpp"

#include <bit>

#include "08_variance/variance.hpp"
#include "10_convolution/convolution.hpp"
#include "gl/state.hpp"

namespace convolution {
namespace {

/// A view shares the array's memory. It needs a name that has no type yet, which only the older
/// glGenTextures gives.
gl::Texture view_of_layer(const gl::Texture& array, GLenum format, int layer) {
    GLuint view = 0;
    glGenTextures(1, &view);
    glTextureView(view, GL_TEXTURE_2D, array.id(), format, 0, 1, layer, 1);
    return {view, "layer " + std::to_string(layer)};
}

}  // namespace

void LayeredMap::keep_up_to_date(const Layout& layout) {
    if (layout == layout_) return;
    layout_ = layout;
    const auto [size, layers, format, has_mipmaps] = layout;

    const int levels =
        has_mipmaps ? static_cast<int>(std::bit_width(static_cast<unsigned>(size))) : 1;
    array_ = gl::create_texture(GL_TEXTURE_2D_ARRAY, "layered map");
    glTextureStorage3D(array_.id(), levels, format, size, size, layers);
    glTextureParameteri(array_.id(), GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTextureParameteri(array_.id(), GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTextureParameteri(array_.id(), GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    const glm::vec4 packed_zero(0.5f);  // For layers that nothing draws into yet.
    glClearTexImage(array_.id(), 0, GL_RGBA, GL_FLOAT, &packed_zero.x);

    views_.clear();
    for (int layer = 0; layer < layers; ++layer) {
        views_.push_back(view_of_layer(array_, format, layer));
    }
    framebuffer_ = gl::create_framebuffer("layered map");
    attach_layers(framebuffer_.id(), array_.id(), layers);
}

void LayeredMap::fill() const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
    glViewport(0, 0, layout_.size, layout_.size);
    gl::draw_fullscreen();
}

void LayeredMap::prefilter(variance::Blur& blur, int radius) const {
    for (const gl::Texture& view : views_) blur.apply(view, radius);
    if (layout_.has_mipmaps) variance::enable_mipmaps(array_, 1.0f);
}

}  // namespace convolution
