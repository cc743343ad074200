#version 450 core
// Like lesson 1's depth-only shader, but it also hands on the linear depth.

#include "05_light_types/light_fit.glsl"
#include "object.glsl"
#include "vertex.glsl"

uniform mat4 clip_from_world;
uniform LightFit fit;

out vec2 uv;
out float depth;

void main() {
    const vec4 position_ws = object.world_from_object * vec4(position_os, 1.0);
    gl_Position = clip_from_world * position_ws;
    depth = linear_depth(fit, position_ws.xyz);
    uv = vertex_uv;
}
