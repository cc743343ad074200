#include "08_variance/variance.hpp"

namespace variance {

void enable_mipmaps(const gl::Texture& texture, float anisotropy) {
    // TASK 8.4: Generate the mipmaps, choose trilinear filtering, and set the anisotropy if the
    // driver has the extension.
    // SOLUTION
    glGenerateTextureMipmap(texture.id());
    glTextureParameteri(texture.id(), GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    if (GLAD_GL_EXT_texture_filter_anisotropic != 0) {
        glTextureParameterf(texture.id(), GL_TEXTURE_MAX_ANISOTROPY_EXT, anisotropy);
    }
    // END
}

}  // namespace variance
