// From what a user names to a scene, and a camera and a light for scenes that bring none.
#pragma once

#include "scene/scene.hpp"

namespace scene {

/// The files in assets/scenes, without their extension.
std::vector<std::string> built_in_scenes();

/// A built-in scene, a scene file (.json) or a model. Throws an InputError.
Scene load_scene(const std::string& name_or_file);

/// Sees all of `bounds` from the front, right and above.
Camera fit_camera(const Bounds& bounds, float fov_degrees, float aspect);

/// Covers all of `bounds` from the front, left and above.
Light fit_light(const Bounds& bounds, LightKind kind);

}  // namespace scene
