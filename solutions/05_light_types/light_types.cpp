#include "05_light_types/light_types.hpp"

#include <glad/gl.h>
#include <glm/gtc/matrix_transform.hpp>

namespace light_types {

glm::mat4 sun_projection(const glm::mat4& view_from_world, std::span<const scene::Bounds> boxes) {
    // TASK 5.1: Find the box around all the corners in the sun's view space. Grow it on every side
    // by 1% of its radius, and return the orthographic projection of exactly that box.
    // SOLUTION
    scene::Bounds all_vs;
    for (const scene::Bounds& box : boxes) {
        for (const glm::vec3& corner : box.corners()) {
            all_vs.include(scene::transform_point(view_from_world, corner));
        }
    }
    const glm::vec3 low = all_vs.min - 0.01f * all_vs.radius();
    const glm::vec3 high = all_vs.max + 0.01f * all_vs.radius();
    return glm::ortho(low.x, high.x, low.y, high.y, -high.z, -low.z);
    // STARTER return glm::ortho(-1.0f, 1.0f, -1.0f, 1.0f, 0.0f, 20.0f);
    // END
}

glm::mat4 cube_face_view(const glm::vec3& position, int face) {
    // TASK 5.2: Look from `position` along the face's axis, with the up vector that cube maps expect.
    // SOLUTION
    constexpr glm::vec3 ahead[] = {{1, 0, 0},  {-1, 0, 0}, {0, 1, 0},
                                   {0, -1, 0}, {0, 0, 1},  {0, 0, -1}};
    constexpr glm::vec3 up[] = {{0, -1, 0}, {0, -1, 0}, {0, 0, 1},
                                {0, 0, -1}, {0, -1, 0}, {0, -1, 0}};
    const glm::mat4 turn = glm::lookAt(glm::vec3(0.0f), ahead[face], up[face]);
    return glm::translate(turn, -position);
    // STARTER return glm::translate(glm::mat4(1.0f), -position);
    // END
}

std::vector<int> assign_maps(std::span<const scene::Light> lights, int most_maps) {
    std::vector<int> maps(lights.size(), no_map);
    // TASK 5.4: Going through the lights in order, give each one that `casts_shadows` the next free
    // map of its sort, until `most_maps` of both sorts together are taken.
    // SOLUTION
    int flat_maps = 0;
    int cube_maps = 0;
    for (size_t i = 0; i < lights.size() && flat_maps + cube_maps < most_maps; ++i) {
        if (!lights[i].casts_shadows) continue;
        maps[i] = lights[i].kind == scene::LightKind::point ? cube_maps++ : flat_maps++;
    }
    // STARTER maps[0] = 0;
    // END
    return maps;
}

void draw_tints(const std::function<void()>& draw) {
    // TASK 5.5: Draw with blending that multiplies colours and keeps the least alpha, without
    // writing depth. Afterwards turn blending off and depth writes on again.
    // SOLUTION
    glEnable(GL_BLEND);
    glBlendEquationSeparate(GL_FUNC_ADD, GL_MIN);
    glBlendFunc(GL_DST_COLOR, GL_ZERO);
    glDepthMask(GL_FALSE);
    draw();
    glDepthMask(GL_TRUE);
    glDisable(GL_BLEND);
    // STARTER draw();
    // END
}

}  // namespace light_types
