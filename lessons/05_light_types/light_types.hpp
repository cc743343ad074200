// Lesson 5: suns, point lights, several lights at once, and coloured glass.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "scene/light.hpp"

namespace light_types {

/// The smallest orthographic projection that holds all the boxes, with a little room around them.
glm::mat4 sun_projection(const glm::mat4& view_from_world, std::span<const scene::Bounds> boxes);

/// The view matrix for one face of a cube map around `position`. The faces are numbered as OpenGL
/// does: +x, -x, +y, -y, +z, -z.
glm::mat4 cube_face_view(const glm::vec3& position, int face);

inline constexpr int no_map = -1;

/// For each light, the number of its map, or `no_map`. Point lights count through the cube maps,
/// and the other kinds through the flat ones.
std::vector<int> assign_maps(std::span<const scene::Light> lights, int most_maps);

/// Calls `draw` so that the bound target gathers glass: its colour is multiplied by that of every
/// pane, and its alpha keeps the least that any pane writes. The depth buffer stays as it is.
void draw_tints(const std::function<void()>& draw);

}  // namespace light_types
