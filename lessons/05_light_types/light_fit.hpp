// One map fitted to the scene, for a sun or a spot. Lessons 6 to 11 all start from this.
#pragma once

#include "app/frame.hpp"
#include "gl/program.hpp"

namespace light_types {

/// light_fit.glsl has the same fields, and functions that use them.
struct LightFit {
    app::Viewpoint viewpoint;
    /// The shadow matrix, with just enough constant bias to cover rounding.
    glm::mat4 map_from_world{1.0f};
    scene::DepthRange range;
    /// Its dot product with (position, 1) runs evenly from 0 on the near plane to 1 on the far one.
    glm::vec4 depth_plane{0.0f};
    /// The map's width and height: in the world for a sun, and at a distance of 1 for a spot.
    glm::vec2 extent{1.0f};
    bool is_perspective = false;
    int map_size = 1;

    /// Sets a uniform of the GLSL type LightFit.
    void upload(gl::Program& program, const std::string& name = "fit") const;
};

LightFit fit_light(const scene::Light& sun_or_spot, const scene::Pose& pose, int map_size);

/// A view along the sun's rays, from outside the scene. Of all its rolls, it takes the one that
/// leaves the least empty room in the map.
glm::mat4 sun_view(const scene::Light& sun, const scene::Pose& pose);

}  // namespace light_types
