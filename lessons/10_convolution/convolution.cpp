#include "10_convolution/convolution.hpp"

#include <vector>

namespace convolution {

void attach_layers(GLuint framebuffer, GLuint array, int count) {
    // TASK 10.2: Attach each of the `count` layers to a colour attachment of its own, and tell the
    // framebuffer to draw into all of them.
    glNamedFramebufferTextureLayer(framebuffer, GL_COLOR_ATTACHMENT0, array, 0, 0);
    // END
}

}  // namespace convolution
