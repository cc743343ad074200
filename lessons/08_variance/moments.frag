#version 450 core

#include "object.glsl"
#include "variance.glsl"

in vec2 uv;
in float depth;
layout(location = 0) out vec2 moments;

void main() {
    moments = texel_moments(depth, vec2(dFdx(depth), dFdy(depth)));
    if (is_cut_out(uv)) discard;
}
