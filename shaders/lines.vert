#version 450 core
// The twelve edges of a frustum, as 24 vertices with no attributes.

uniform mat4 clip_from_frustum;  // From the cube between -1 and 1.

void main() {
    const int edge = gl_VertexID / 2;
    const vec3 corner = vec3(gl_VertexID & 1, edge & 1, (edge >> 1) & 1) * 2.0 - 1.0;
    const vec3 turned = edge < 4 ? corner : edge < 8 ? corner.zxy : corner.yzx;
    gl_Position = clip_from_frustum * vec4(turned, 1.0);
}
