#version 450 core

#define Sum vec4
layout(binding = 0, rg32f) uniform image2D table;

vec2 summand(vec2 moments) {
    return moments;
}

#include "sum.glsl"
