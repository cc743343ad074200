#version 450 core
// The table as one would first write it. It is here to show what rounding does to it.

#include "shade_boxes.glsl"

layout(binding = 1) uniform sampler2D table;

vec2 entry(int x, int y) {
    return texelFetch(table, ivec2(x, y), 0).xy;
}

vec2 mean_between(ivec2 low, ivec2 high) {
    const vec2 up_to_top = entry(high.x, high.y) - entry(low.x, high.y);
    const vec2 up_to_bottom = entry(high.x, low.y) - entry(low.x, low.y);
    return (up_to_top - up_to_bottom) / float((high.x - low.x) * (high.y - low.y));
}
