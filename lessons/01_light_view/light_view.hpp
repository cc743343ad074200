// Lesson 1: treat the light as a camera, and keep the depths that it sees.
#pragma once

#include "gl/objects.hpp"
#include "scene/camera.hpp"
#include "scene/light.hpp"

namespace light_view {

/// From world space to the light's view space, where the light sits at the origin and shines
/// along -z.
glm::mat4 view_matrix(const scene::Light& spot);

/// From the light's view space to clip space. The spot's cone just fits into the frustum.
glm::mat4 projection_matrix(const scene::Light& spot, scene::DepthRange range);

/// A square depth texture, and a framebuffer that draws into it.
struct ShadowMap {
    int size = 0;
    GLenum format = GL_NONE;
    gl::Texture depth;
    gl::Framebuffer framebuffer;
};

/// `format` is a sized depth format, such as GL_DEPTH_COMPONENT24.
ShadowMap create_shadow_map(int size, GLenum format);

/// After this, whatever is drawn lands in the map, which starts out empty.
void begin_shadow_pass(const ShadowMap& map);

}  // namespace light_view
