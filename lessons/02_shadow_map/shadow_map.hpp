// Lesson 2: find each point in the light's depth map, and compare (Williams 1978).
#pragma once

#include <glm/glm.hpp>

namespace shadow_map {

/// From world space to map space. There, after the division by w, xy is the texture coordinate of
/// a point and z is the depth that the map would hold if the light saw that point.
glm::mat4 shadow_matrix(const glm::mat4& view_from_world, const glm::mat4& clip_from_view);

}  // namespace shadow_map
