// Lesson 10: convolution shadow maps (Annen et al. 2007). Most tasks are in convolution.glsl.
#pragma once

#include <glad/gl.h>

namespace convolution {

/// Makes output i of a fragment shader land in layer i of an array texture, on its base level. The
/// framebuffer is new, and the texture has `count` layers, from 1 to 8.
void attach_layers(GLuint framebuffer, GLuint array, int count);

}  // namespace convolution
