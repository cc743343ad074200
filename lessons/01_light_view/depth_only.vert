#version 450 core
// All that the shadow pass needs of a vertex: no normal, no colour, no light.

#include "object.glsl"  // object.world_from_object
#include "vertex.glsl"  // position_os, vertex_uv

uniform mat4 clip_from_world;  // The light's projection times its view.

out vec2 uv;

void main() {
    // TASK 1.6: Take the vertex from object space to the light's clip space, and hand its texture
    // coordinate on to alpha_mask.frag.
    gl_Position = vec4(0.0, 0.0, 0.0, 1.0);
    uv = vec2(0.0);
    // END
}
