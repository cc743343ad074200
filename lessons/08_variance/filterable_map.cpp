#include "08_variance/filterable_map.hpp"

#include <bit>

#include "gl/state.hpp"

namespace variance {

bool ColorMap::keep_up_to_date(int size, GLenum format, bool has_mipmaps) {
    if (size == size_ && format == format_ && has_mipmaps == has_mipmaps_) return false;
    size_ = size;
    format_ = format;
    has_mipmaps_ = has_mipmaps;

    const int levels =
        has_mipmaps ? static_cast<int>(std::bit_width(static_cast<unsigned>(size))) : 1;
    texture_ = gl::create_texture(GL_TEXTURE_2D, "filterable map");
    glTextureStorage2D(texture_.id(), levels, format, size, size);
    glTextureParameteri(texture_.id(), GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTextureParameteri(texture_.id(), GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTextureParameteri(texture_.id(), GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);

    framebuffer_ = gl::create_framebuffer("filterable map");
    glNamedFramebufferTexture(framebuffer_.id(), GL_COLOR_ATTACHMENT0, texture_.id(), 0);
    return true;
}

void ColorMap::bind() const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
    glViewport(0, 0, size_, size_);
}

void FilterableMap::keep_up_to_date(int size, GLenum format, bool has_mipmaps) {
    if (!color_.keep_up_to_date(size, format, has_mipmaps)) return;
    depth_ = gl::create_texture(GL_TEXTURE_2D, "filterable map's depth");
    glTextureStorage2D(depth_.id(), 1, GL_DEPTH_COMPONENT24, size, size);
    glNamedFramebufferTexture(color_.framebuffer().id(), GL_DEPTH_ATTACHMENT, depth_.id(), 0);
}

void FilterableMap::draw(app::Frame& frame, const light_types::LightFit& fit, gl::Program& program,
                         const glm::vec4& empty) const {
    frame.describe_light(fit.viewpoint);
    frame.count_map(texture());
    frame.count_scratch(depth_);

    const app::Pass pass = frame.shadow_pass();
    color_.bind();
    glClearBufferfv(GL_COLOR, 0, &empty.x);
    glClear(GL_DEPTH_BUFFER_BIT);
    program.use();
    program.set("clip_from_world", fit.viewpoint.clip_from_world());
    fit.upload(program);
    frame.geometry.draw();
}

float sigma_for(int radius) {
    return static_cast<float>(2 * radius + 1) / 6.0f;  // Three sigmas to either side.
}

void Blur::apply(const gl::Texture& texture, int radius) {
    if (radius == 0) {
        scratch_ = {};
        return;
    }
    const GLint size = gl::level_parameter(texture.id(), GL_TEXTURE_WIDTH);
    const GLint format = gl::level_parameter(texture.id(), GL_TEXTURE_INTERNAL_FORMAT);
    if (!scratch_ || gl::level_parameter(scratch_.id(), GL_TEXTURE_WIDTH) != size ||
        gl::level_parameter(scratch_.id(), GL_TEXTURE_INTERNAL_FORMAT) != format) {
        scratch_ = gl::create_texture(GL_TEXTURE_2D, "half-blurred map");
        glTextureStorage2D(scratch_.id(), 1, format, size, size);
    }

    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
    glViewport(0, 0, size, size);
    program_.use();
    program_.set("radius", radius);
    program_.set("sigma", sigma_for(radius));
    const auto blur = [&](const gl::Texture& from, const gl::Texture& to, glm::ivec2 direction) {
        glNamedFramebufferTexture(framebuffer_.id(), GL_COLOR_ATTACHMENT0, to.id(), 0);
        glBindTextureUnit(1, from.id());
        program_.set("direction", direction);
        gl::draw_fullscreen();
    };
    blur(texture, scratch_, {1, 0});
    blur(scratch_, texture, {0, 1});
}

}  // namespace variance
