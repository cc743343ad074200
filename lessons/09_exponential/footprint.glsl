// The four texels of a bilinear look-up, for maps that the hardware must not blend.

struct Footprint {
    vec2 corner;   // Where they meet. textureGather returns them when it is given this.
    vec4 weights;  // In the order of textureGather.
};

Footprint footprint_at(vec2 uv, vec2 map_size) {
    const vec2 point = uv * map_size - 0.5;
    const vec2 past = fract(point);
    const vec2 before = 1.0 - past;
    return Footprint((floor(point) + 1.0) / map_size, vec4(before.x * past.y, past.x * past.y,
                                                           past.x * before.y, before.x * before.y));
}
