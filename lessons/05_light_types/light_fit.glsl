// One map fitted to the scene, for a sun or a spot. See light_fit.hpp.

#include "01_light_view/linear_depth.glsl"

struct LightFit {
    mat4 map_from_world;
    vec4 depth_plane;
    vec2 planes;  // The distances of the near and the far plane.
    vec2 extent;
    bool is_perspective;
    float map_size;
};

// The texture coordinate and the reference depth. For a sun, w is 1.
vec3 map_coord(LightFit fit, vec3 position_ws) {
    const vec4 position_ms = fit.map_from_world * vec4(position_ws, 1.0);
    return position_ms.xyz / position_ms.w;
}

// From 0 on the near plane to 1 on the far plane, in even steps of distance.
float linear_depth(LightFit fit, vec3 position_ws) {
    return dot(fit.depth_plane, vec4(position_ws, 1.0));
}

// The same for a depth that the depth buffer holds. A sun's is linear already.
float linear_depth(LightFit fit, float stored) {
    return fit.is_perspective ? depth_to_grey(stored, fit.planes) : stored;
}

// The width and height of the whole map in the world, at the depth of this point.
vec2 map_extent(LightFit fit, vec3 position_ws) {
    return fit.extent * (fit.map_from_world * vec4(position_ws, 1.0)).w;
}

// Lesson 3's normal offset, for either kind of light.
vec3 offset_by_texels(LightFit fit, vec3 position_ws, vec3 normal_ws, vec3 to_light, float texels) {
    const vec2 texel = map_extent(fit, position_ws) / fit.map_size;
    const float sin_alpha = length(cross(normal_ws, to_light));
    return position_ws + normal_ws * (texels * max(texel.x, texel.y) * sin_alpha);
}
