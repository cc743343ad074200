#version 450 core

#include "gaussian.glsl"

layout(binding = 1) uniform sampler2D source;
uniform ivec2 direction;
uniform int radius;
uniform float sigma;

layout(location = 0) out vec4 blurred;

void main() {
    blurred = gaussian_pass(source, ivec2(gl_FragCoord.xy), direction, radius, sigma);
}
