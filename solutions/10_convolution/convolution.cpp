#include "10_convolution/convolution.hpp"

#include <vector>

namespace convolution {

void attach_layers(GLuint framebuffer, GLuint array, int count) {
    // TASK 10.2: Attach each of the `count` layers to a colour attachment of its own, and tell the
    // framebuffer to draw into all of them.
    // SOLUTION
    std::vector<GLenum> attachments;
    for (int layer = 0; layer < count; ++layer) {
        attachments.push_back(GL_COLOR_ATTACHMENT0 + layer);
        glNamedFramebufferTextureLayer(framebuffer, attachments.back(), array, 0, layer);
    }
    glNamedFramebufferDrawBuffers(framebuffer, count, attachments.data());
    // STARTER glNamedFramebufferTextureLayer(framebuffer, GL_COLOR_ATTACHMENT0, array, 0, 0);
    // END
}

}  // namespace convolution
