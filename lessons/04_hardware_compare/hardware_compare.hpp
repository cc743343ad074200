// Lesson 4: let the texture unit do the comparison, and blend its results.
#pragma once

#include "gl/objects.hpp"

namespace hardware_compare {

/// From now on a look-up gives 1 where the reference depth is at most the stored one, else 0.
/// Beside the map it gives 1.
void enable_comparison(const gl::Texture& depth);

/// Chooses between the nearest texel's result and a bilinear blend of four.
void set_filter(const gl::Texture& depth, bool is_linear);

/// Through this sampler a depth texture gives its plain, unfiltered depths, however it is set.
gl::Sampler create_display_sampler();

}  // namespace hardware_compare
