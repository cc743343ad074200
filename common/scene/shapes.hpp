// Generated meshes. Texture coordinates are lengths on the surface, so a material keeps its
// grain size from one shape to the next. All but `sheet` are closed if their outline is.
#pragma once

#include <span>

#include "scene/mesh.hpp"

namespace scene {

/// A rectangle in the xz plane around the origin, facing up.
Mesh sheet(glm::vec2 size);

/// A box around the origin, whose edges are rounded with the radius `bevel`.
Mesh box(glm::vec3 size, float bevel = 0.0f);

/// Turns (radius, height) points about the y axis. List them from the bottom up, along the
/// outside. Bends of more than 50 degrees stay sharp.
Mesh lathe(std::span<const glm::vec2> profile, int segments);

/// A curve through the points, with `steps` pieces between each two (Catmull and Rom 1974).
std::vector<glm::vec2> smooth_curve(std::span<const glm::vec2> points, int steps);
std::vector<glm::vec3> smooth_curve(std::span<const glm::vec3> points, int steps);

Mesh sphere(float radius, int segments);

/// Stands on the origin.
Mesh cylinder(float radius, float height, int segments);

/// Lies in the xz plane.
Mesh torus(float radius, float tube_radius, int segments);

/// A capped pipe along the points, which narrows from `radius` to `end_radius`.
Mesh tube(std::span<const glm::vec3> points, float radius, float end_radius, int segments);

/// Replaces the normals by the mean of the faces that meet at each position.
void smooth_normals(Mesh& mesh);

}  // namespace scene
