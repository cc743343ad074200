// Lesson 3: five ways to keep a surface from shadowing itself. The fifth is in acne.glsl.
#pragma once

#include <functional>
#include <span>

#include "scene/camera.hpp"

namespace acne {

/// The closest planes that enclose the points, which are in the light's view space. There is at
/// least one in front of the light, and none behind it.
scene::DepthRange fit_depth_range(std::span<const glm::vec3> points_vs);

/// The same shadow matrix, except that every reference depth comes out smaller by `bias`.
glm::mat4 with_constant_bias(const glm::mat4& map_from_world, float bias);

using DrawCasters = std::function<void()>;

/// Calls `draw` so that each triangle is stored deeper than it is: by `slope` times the depth that
/// it gains across one texel, plus `steps` of the depth format's smallest step.
void draw_with_slope_bias(float slope, float steps, const DrawCasters& draw);

/// Calls `draw` so that only the triangles that face away from the light are stored.
void draw_back_faces(const DrawCasters& draw);

}  // namespace acne
