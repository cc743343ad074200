// What the shaders that draw the picture share: all but the step from moments to visibility.

#include "05_light_types/light_fit.glsl"
#include "08_variance/variance.glsl"
#include "shading.glsl"

uniform LightFit fit;
uniform float slope_bias;  // In texels.
uniform float bleed_cutoff;

struct Receiver {
    Surface surface;
    vec2 uv;
    float depth;  // Linear, from 0 to 1.
};

// Half of a blurred slope lies in front of its own middle, and a tight bound notices that. So the
// depth is taken a little nearer to the light. The look-up stays where it is.
Receiver read_receiver() {
    const Surface surface = read_surface();
    const vec3 to_light = direction_to(frame.lights[0], surface.position_ws);
    const float cos_alpha = dot(surface.face_normal_ws, to_light);
    const float tan_alpha = length(cross(surface.face_normal_ws, to_light)) / max(cos_alpha, 0.1);
    const vec2 texel = map_extent(fit, surface.position_ws) / fit.map_size;
    const vec3 lifted_ws =
        surface.position_ws + to_light * (slope_bias * max(texel.x, texel.y) * tan_alpha);
    return Receiver(surface, map_coord(fit, surface.position_ws).xy,
                    clamp(linear_depth(fit, lifted_ws), 0.0, 1.0));
}

// `mean` is the first moment, for the probe.
void write_receiver(Receiver receiver, float visibility, float reference, float mean) {
    write_pixel(receiver.surface, reduce_bleeding(visibility, bleed_cutoff),
                Probe(receiver.uv, reference, mean));
}
