#version 450 core
// Three rows of three, from the top left: the depth map, then the red, green and blue of each
// layer.

#include "05_light_types/light_fit.glsl"

layout(binding = 1) uniform sampler2D depth_map;
layout(binding = 2) uniform sampler2DArray layers;
uniform LightFit fit;

in vec2 uv;
layout(location = 0) out vec4 out_color;

void main() {
    const ivec2 cell = ivec2(3.0 * uv);
    const vec2 within = fract(3.0 * uv);
    const int layer = 3 * (2 - cell.y) + cell.x - 1;

    vec3 color = vec3(0.0);
    if (layer < 0) {
        color = vec3(linear_depth(fit, textureLod(depth_map, within, 0.0).r));
    } else if (layer < textureSize(layers, 0).z) {
        color = textureLod(layers, vec3(within, layer), 0.0).rgb;
    }
    out_color = vec4(color, 1.0);
}
