#version 450 core
// The scene under its first light, with no shadows at all.

#include "shading.glsl"

void main() {
    write_pixel(read_surface(), 1.0, NO_PROBE);
}
