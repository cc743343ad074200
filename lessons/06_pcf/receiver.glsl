// What every filter is made of: the point that is being shaded, and one comparison near it.

struct Receiver {
    vec3 coord;  // Its texture coordinate and reference depth.
    vec2 slope;  // The depth that its surface gains for each unit of u and of v.
};

// Compares at `offset` texels from the receiver. The reference depth follows the surface there.
float tap(sampler2DShadow map, Receiver receiver, vec2 offset) {
    const vec2 step_uv = offset / vec2(textureSize(map, 0));
    return textureLod(map, receiver.coord + vec3(step_uv, dot(receiver.slope, step_uv)), 0.0);
}

// Points that fill the unit disc evenly. pcf::Disc sets them.
uniform vec2 disc[64];
uniform int disc_size;

// An angle in radians that differs much between neighbouring pixels, and depends on nothing but the
// pixel: interleaved gradient noise (Jimenez 2014).
float pixel_angle(vec2 pixel) {
    return 6.2831853 * fract(52.9829189 * fract(dot(pixel, vec2(0.06711056, 0.00583715))));
}
