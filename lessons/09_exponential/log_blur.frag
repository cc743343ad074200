#version 450 core

#include "log_blur.glsl"

layout(binding = 1) uniform sampler2D source;
uniform ivec2 direction;
uniform int radius;
uniform float sigma;

layout(location = 0) out float blurred;

void main() {
    blurred = log_gaussian_pass(source, ivec2(gl_FragCoord.xy), direction, radius, sigma);
}
