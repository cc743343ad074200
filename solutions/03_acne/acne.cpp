#include "03_acne/acne.hpp"

#include <glad/gl.h>
#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>

namespace acne {

scene::DepthRange fit_depth_range(std::span<const glm::vec3> points_vs) {
    // TASK 3.1: Find the nearest and the farthest point along the light's axis, and leave 1% of
    // room at either end. Keep the near plane at no less than a thousandth of the far plane.
    // SOLUTION
    float nearest = scene::infinity;
    float farthest = 0.0f;
    for (const glm::vec3& point : points_vs) {
        nearest = std::min(nearest, -point.z);
        farthest = std::max(farthest, -point.z);
    }
    const float z_far = 1.01f * farthest;
    return {std::max(0.99f * nearest, 0.001f * z_far), z_far};
    // STARTER return {0.001f, 1000.0f};
    // END
}

glm::mat4 with_constant_bias(const glm::mat4& map_from_world, float bias) {
    // TASK 3.2: Add one more step to the matrix, which moves points by -`bias` along z in map
    // space.
    // SOLUTION
    const glm::vec3 toward_light(0.0f, 0.0f, -bias);
    return glm::translate(glm::mat4(1.0f), toward_light) * map_from_world;
    // STARTER return map_from_world;
    // END
}

void draw_with_slope_bias(float slope, float steps, const DrawCasters& draw) {
    // TASK 3.3: Draw with OpenGL's polygon offset, and turn it off again afterwards.
    // SOLUTION
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(slope, steps);
    draw();
    glDisable(GL_POLYGON_OFFSET_FILL);
    // STARTER draw();
    // END
}

void draw_back_faces(const DrawCasters& draw) {
    // TASK 3.4: Draw with the front faces culled, and turn culling off again afterwards.
    // SOLUTION
    glEnable(GL_CULL_FACE);
    glCullFace(GL_FRONT);
    draw();
    glDisable(GL_CULL_FACE);
    // STARTER draw();
    // END
}

}  // namespace acne
