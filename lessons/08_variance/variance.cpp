#include "08_variance/variance.hpp"

#include <algorithm>

namespace variance {

void enable_mipmaps(const gl::Texture& texture, float anisotropy) {
    // TASK 8.4: Generate the mipmaps, choose trilinear filtering, and, if the driver has the
    // extension, set the anisotropy or as much of it as the driver offers.
    // END
}

}  // namespace variance
