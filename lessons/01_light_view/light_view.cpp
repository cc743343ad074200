#include "01_light_view/light_view.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace light_view {

glm::mat4 view_matrix(const scene::Light& spot) {
    // TASK 1.1: Look from `spot.position` at `spot.target`. It must work whichever way the light
    // shines, straight down and straight up included.
    return glm::mat4(1.0f);
    // END
}

glm::mat4 projection_matrix(const scene::Light& spot, scene::DepthRange range) {
    // TASK 1.2: Return a perspective projection for a square map that just holds the cone
    // (`spot.cone_degrees`, from rim to rim), between `range.z_near` and `range.z_far`.
    return glm::ortho(-2.0f, 2.0f, -2.0f, 2.0f, -10.0f, 10.0f);
    // END
}

ShadowMap create_shadow_map(int size, GLenum format) {
    ShadowMap map{.size = size, .format = format};
    // TASK 1.3: Create `map.depth`: one level of `size` x `size` texels in `format`, with nearest
    // filtering, clamped to its edge. Create `map.framebuffer` with it as the depth attachment.
    // END
    return map;
}

void begin_shadow_pass(const ShadowMap& map) {
    // TASK 1.4: Send drawing to the map's framebuffer, over all of its texels, and clear its depth.
    // END
}

}  // namespace light_view
