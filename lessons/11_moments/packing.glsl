// Four moments in 16 bits each (Peters, Muenstermann, Wetzstein and Klein 2017).
//
// The powers of a depth are much alike, so storing them as they are would waste most bit patterns.
// These four mixtures fill the range from 0 to 1 far better. They are linear in the moments, and so
// they can still be filtered.

const mat2 ODD_MIX = mat2(1.5, sqrt(3.0) / 2.0, -2.0, -2.0 * sqrt(3.0) / 9.0);
const mat2 EVEN_MIX = mat2(4.0, 0.5, -4.0, 0.5);

vec4 pack_moments(vec4 b) {
    return vec4(ODD_MIX * b.xz + 0.5, EVEN_MIX * b.yw);
}

vec4 unpack_moments(vec4 stored) {
    const vec2 odd = inverse(ODD_MIX) * (stored.xy - 0.5);
    const vec2 even = inverse(EVEN_MIX) * stored.zw;
    return vec4(odd.x, even.x, odd.y, even.y);
}
