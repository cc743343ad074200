#version 450 core

#include "shade_boxes.glsl"
#include "table.glsl"

layout(binding = 1) uniform usampler2D table;
uniform float scale;

vec2 mean_between(ivec2 low, ivec2 high) {
    return box_mean(table, low, high, scale);
}
