#include "04_hardware_compare/hardware_compare.hpp"

namespace hardware_compare {

void enable_comparison(const gl::Texture& depth) {
    // TASK 4.2: Turn the texture's compare mode on, with the function that lesson 2 wrote by hand.
    // Surround the map with a border of depth 1, which shadows nothing.
    // END
}

void set_filter(const gl::Texture& depth, bool is_linear) {
    // TASK 4.4: Set linear or nearest filtering, for a map seen from close by and from afar.
    // END
}

gl::Sampler create_display_sampler() {
    // TASK 4.5: Return a sampler object that does not compare and takes the nearest texel.
    return {};
    // END
}

}  // namespace hardware_compare
