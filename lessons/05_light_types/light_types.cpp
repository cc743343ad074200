#include "05_light_types/light_types.hpp"

#include <glad/gl.h>
#include <glm/gtc/matrix_transform.hpp>

namespace light_types {

glm::mat4 sun_projection(const glm::mat4& view_from_world, std::span<const scene::Bounds> boxes) {
    // TASK 5.1: Find the box around all the corners in the sun's view space. Grow it on every side
    // by 1% of its radius, and return the orthographic projection of exactly that box.
    return glm::ortho(-1.0f, 1.0f, -1.0f, 1.0f, 0.0f, 20.0f);
    // END
}

glm::mat4 cube_face_view(const glm::vec3& position, int face) {
    // TASK 5.2: Look from `position` along the face's axis, with the up vector that cube maps expect.
    return glm::translate(glm::mat4(1.0f), -position);
    // END
}

std::vector<int> assign_maps(std::span<const scene::Light> lights, int most_maps) {
    std::vector<int> maps(lights.size(), no_map);
    // TASK 5.4: Going through the lights in order, give each one that `casts_shadows` the next free
    // map of its sort, until `most_maps` of both sorts together are taken.
    maps[0] = 0;
    // END
    return maps;
}

void draw_tints(const std::function<void()>& draw) {
    // TASK 5.5: Draw with blending that multiplies colours and keeps the least alpha, without
    // writing depth. Afterwards turn blending off and depth writes on again.
    draw();
    // END
}

}  // namespace light_types
