#include "01_light_view/light_view.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace light_view {

glm::mat4 view_matrix(const scene::Light& spot) {
    // TASK 1.1: Look from `spot.position` at `spot.target`. It must work whichever way the light
    // shines, straight down and straight up included.
    // SOLUTION
    const bool is_vertical = std::abs(spot.direction().y) > 0.999f;
    const glm::vec3 up = is_vertical ? glm::vec3(0.0f, 0.0f, -1.0f) : glm::vec3(0.0f, 1.0f, 0.0f);
    return glm::lookAt(spot.position, spot.target, up);
    // STARTER return glm::mat4(1.0f);
    // END
}

glm::mat4 projection_matrix(const scene::Light& spot, scene::DepthRange range) {
    // TASK 1.2: Return a perspective projection for a square map that just holds the cone
    // (`spot.cone_degrees`, from rim to rim), between `range.z_near` and `range.z_far`.
    // SOLUTION
    const float field_of_view = glm::radians(spot.cone_degrees);
    const float aspect = 1.0f;
    return glm::perspective(field_of_view, aspect, range.z_near, range.z_far);
    // STARTER return glm::ortho(-2.0f, 2.0f, -2.0f, 2.0f, -10.0f, 10.0f);
    // END
}

ShadowMap create_shadow_map(int size, GLenum format) {
    ShadowMap map{.size = size, .format = format};
    // TASK 1.3: Create `map.depth`: one level of `size` x `size` texels in `format`, with nearest
    // filtering, clamped to its edge. Create `map.framebuffer` with it as the depth attachment.
    // SOLUTION
    map.depth = gl::create_texture(GL_TEXTURE_2D, "shadow map");
    glTextureStorage2D(map.depth.id(), 1, format, size, size);
    glTextureParameteri(map.depth.id(), GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTextureParameteri(map.depth.id(), GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTextureParameteri(map.depth.id(), GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTextureParameteri(map.depth.id(), GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);

    map.framebuffer = gl::create_framebuffer("shadow map");
    glNamedFramebufferTexture(map.framebuffer.id(), GL_DEPTH_ATTACHMENT, map.depth.id(), 0);
    glNamedFramebufferDrawBuffer(map.framebuffer.id(), GL_NONE);
    // END
    return map;
}

void begin_shadow_pass(const ShadowMap& map) {
    // TASK 1.4: Send drawing to the map's framebuffer, over all of its texels, and clear its depth.
    // SOLUTION
    glBindFramebuffer(GL_FRAMEBUFFER, map.framebuffer.id());
    glViewport(0, 0, map.size, map.size);
    glClear(GL_DEPTH_BUFFER_BIT);
    // END
}

}  // namespace light_view
