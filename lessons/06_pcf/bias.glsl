// Given code that turns a point of the scene into a Receiver, with the biases that a kernel needs.

#include "05_light_types/light_fit.glsl"
#include "pcf.glsl"

// The largest tan(alpha) that the reference depth follows: about 84 degrees.
const float STEEPEST = 10.0;

// How the (u, v, depth) of a point changes as it moves in a direction: the quotient rule.
vec3 map_step(LightFit fit, vec3 position_ws, vec3 direction_ws) {
    const vec4 position_ms = fit.map_from_world * vec4(position_ws, 1.0);
    const vec4 direction_ms = fit.map_from_world * vec4(direction_ws, 0.0);
    return (direction_ms.xyz - direction_ms.w * position_ms.xyz / position_ms.w) / position_ms.w;
}

// The slope in the map of the plane through a point. It stays finite as the plane turns edge-on.
vec2 plane_slope(LightFit fit, vec3 position_ws, vec3 normal_ws, vec3 to_light) {
    const vec3 any_other = abs(normal_ws.x) < 0.7 ? vec3(1.0, 0.0, 0.0) : vec3(0.0, 1.0, 0.0);
    const vec3 tangent = cross(normal_ws, any_other);
    const vec2 slope = receiver_slope(map_step(fit, position_ws, tangent),
                                      map_step(fit, position_ws, cross(normal_ws, tangent)));

    const float cos_alpha = abs(dot(normal_ws, to_light));
    const float sin_alpha = length(cross(normal_ws, to_light));
    return slope * min(1.0, STEEPEST * cos_alpha / max(sin_alpha, 1e-6));
}
