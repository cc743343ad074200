// Given code for the experiments with depth formats.
#pragma once

#include <glad/gl.h>

#include <string_view>

#include "scene/camera.hpp"
#include "scene/light.hpp"

namespace acne {

/// Reversed depth stores 1 on the near plane and 0 on the far plane, in floating point.
struct DepthFormat {
    GLenum texture_format = GL_DEPTH_COMPONENT24;
    bool is_reversed = false;

    /// "16", "24", "float" or "reversed".
    static DepthFormat named(std::string_view name);

    /// The sign of a step away from the light.
    float deeper() const { return is_reversed ? -1.0f : 1.0f; }

    glm::mat4 projection_matrix(const scene::Light& spot, scene::DepthRange range) const;
    glm::mat4 shadow_matrix(const glm::mat4& view_from_world,
                            const glm::mat4& clip_from_view) const;

    /// Sets the clip range, the depth test and the clear value for the shadow pass.
    void set_state() const;
};

}  // namespace acne
