#include "08_variance/variance.hpp"

namespace variance {

void enable_mipmaps(const gl::Texture& texture, float anisotropy) {
    // TASK 8.4: Generate the mipmaps, choose trilinear filtering, and set the anisotropy if the
    // driver has the extension.
    // END
}

}  // namespace variance
