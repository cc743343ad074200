#version 450 core

#include "object.glsl"
#include "vertex.glsl"

uniform mat4 clip_from_world;

out vec3 position_ws;
out vec2 uv;

void main() {
    position_ws = (object.world_from_object * vec4(position_os, 1.0)).xyz;
    gl_Position = clip_from_world * vec4(position_ws, 1.0);
    uv = vertex_uv;
}
