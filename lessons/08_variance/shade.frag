#version 450 core
// The map has been filtered already, so one look-up does for any radius.

#include "shade.glsl"

layout(binding = 1) uniform sampler2D moment_map;

vec2 filtered_moments(vec2 uv) {
    return texture(moment_map, uv).xy;
}
