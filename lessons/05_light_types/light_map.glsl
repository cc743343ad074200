// One light's map. See light_maps.hpp.

#include "light_fit.glsl"

struct LightMap {
    int number;  // Within its array; negative for a light that casts no shadows.
    bool is_cube;
    vec3 centre_ws;
    LightFit fit;
};

// Tints keep their depth in 16 bits, which is enough if it is linear.
float tint_depth(LightMap map, vec3 position_ws) {
    return map.is_cube ? distance(map.centre_ws, position_ws) / map.fit.planes.y
                       : linear_depth(map.fit, position_ws);
}
