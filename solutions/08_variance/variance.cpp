#include "08_variance/variance.hpp"

#include <algorithm>

namespace variance {

void enable_mipmaps(const gl::Texture& texture, float anisotropy) {
    // TASK 8.4: Generate the mipmaps, choose trilinear filtering, and, if the driver has the
    // extension, set the anisotropy or as much of it as the driver offers.
    // SOLUTION
    glGenerateTextureMipmap(texture.id());
    glTextureParameteri(texture.id(), GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    if (GLAD_GL_EXT_texture_filter_anisotropic != 0) {
        float most = 1.0f;
        glGetFloatv(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, &most);
        glTextureParameterf(texture.id(), GL_TEXTURE_MAX_ANISOTROPY_EXT,
                            std::min(anisotropy, most));
    }
    // END
}

}  // namespace variance
