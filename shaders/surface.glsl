// The point that a fragment shader is shading. Goes with surface.vert.

#include "frame.glsl"
#include "object.glsl"

in Varyings {
    vec3 from_eye_ws;
    vec3 normal_ws;
    vec3 color;
    vec2 uv;
}
fragment;

// Triangles have two sides. Both normals have length 1 and belong to the side that is seen.
struct Surface {
    vec3 position_ws;
    vec3 face_normal_ws;    // Of the flat triangle. Shadows follow this one.
    vec3 smooth_normal_ws;  // Interpolated between the vertices. Shading follows this one.
    vec3 to_eye_ws;
    vec3 albedo;
};

Surface read_surface() {
    Surface surface;
    surface.position_ws = frame.eye_ws + fragment.from_eye_ws;
    surface.to_eye_ws = -normalize(fragment.from_eye_ws);
    surface.albedo = fragment.color * read_color_texture(fragment.uv).rgb;

    const vec3 face = normalize(
        cross(normalize(dFdx(fragment.from_eye_ws)), normalize(dFdy(fragment.from_eye_ws))));
    surface.face_normal_ws = dot(face, surface.to_eye_ws) < 0.0 ? -face : face;

    // A model may bring normals that are zero or not numbers; both fail this comparison.
    const float side = dot(fragment.normal_ws, surface.face_normal_ws);
    surface.smooth_normal_ws =
        abs(side) > 1e-12 ? sign(side) * normalize(fragment.normal_ws) : surface.face_normal_ws;
    return surface;
}
