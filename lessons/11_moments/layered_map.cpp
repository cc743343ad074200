#include "11_moments/layered_map.hpp"

#include "gl/state.hpp"

namespace moments {

void Layers::upload(gl::Program& program) const {
    program.set("layers.count", count);
    program.set("layers.overlap", overlap);
}

void LayeredMap::keep_up_to_date(int size, GLenum format, const Layers& layers) {
    const bool is_alike = size == size_ && format == format_ && layers.count == layers_.count;
    size_ = size;
    format_ = format;
    layers_ = layers;
    if (is_alike) return;

    views_.clear();
    array_ = gl::create_texture(GL_TEXTURE_2D_ARRAY, "layers");
    glTextureStorage3D(array_.id(), 1, format, size, size, layers.count);
    glTextureParameteri(array_.id(), GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTextureParameteri(array_.id(), GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTextureParameteri(array_.id(), GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    for (int index = 0; index < layers.count; ++index) {
        GLuint view = 0;
        glGenTextures(1, &view);  // A view needs a name that has no target yet.
        glTextureView(view, GL_TEXTURE_2D, array_.id(), format, 0, 1, index, 1);
        views_.emplace_back(view, "layer");
    }
}

void LayeredMap::fill(const gl::Texture& depths, variance::Blur& blur, int radius) {
    for (int index = 0; index < layers_.count; ++index) {
        const gl::Texture& layer = views_[index];
        glNamedFramebufferTexture(framebuffer_.id(), GL_COLOR_ATTACHMENT0, layer.id(), 0);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
        glViewport(0, 0, size_, size_);
        warp_.use();
        layers_.upload(warp_);
        warp_.set("index", index);
        glBindTextureUnit(1, depths.id());
        gl::draw_fullscreen();
        blur.apply(layer, radius);
    }
}

}  // namespace moments
