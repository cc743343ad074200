#include "02_shadow_map/shadow_map.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace shadow_map {

glm::mat4 shadow_matrix(const glm::mat4& view_from_world, const glm::mat4& clip_from_view) {
    // TASK 2.1: Chain the light's two matrices with a third, which takes x, y and z from the range
    // -1..1 to the range 0..1.
    return glm::mat4(1.0f);
    // END
}

}  // namespace shadow_map
