#version 450 core

#define Sum uvec4
layout(binding = 0, rg32ui) uniform uimage2D table;
uniform float scale;

uvec2 summand(vec2 moments) {
    return uvec2(round(clamp(moments, 0.0, 1.0) * scale));
}

#include "sum.glsl"
