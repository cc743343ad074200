// Lesson 8: variance shadow maps (Donnelly and Lauritzen 2006). Most tasks are in variance.glsl.
#pragma once

#include "gl/objects.hpp"

namespace variance {

/// Fills the texture's mipmaps from its base level, and makes look-ups blend between them, with up
/// to `anisotropy` samples along a pixel's longer side.
void enable_mipmaps(const gl::Texture& texture, float anisotropy);

}  // namespace variance
