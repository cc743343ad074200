// Four-moment maps (Peters and Klein 2015). Depths run from -1 to 1 here, `d` is the receiver's,
// and `b` holds the means of z, z^2, z^3 and z^4.

#include "11_moments/quadratic.glsl"  // quadratic_roots()

// Three surfaces, at the depths d, z.x and z.y, have the moments `b`. z.x is less than z.y.
float share_not_in_front(vec4 b, float d, vec2 z) {
    // TASK 11.4: Return 1 less the weights of those of z.x and z.y that are in front of d.
    // SOLUTION
    if (d <= z.x) return 1.0;
    if (d <= z.y) {
        const float weight_in_front = (b.y - b.x * (d + z.y) + d * z.y) / ((z.x - d) * (z.x - z.y));
        return 1.0 - weight_in_front;
    }
    const float weight_at_d = (b.y - b.x * (z.x + z.y) + z.x * z.y) / ((d - z.x) * (d - z.y));
    return weight_at_d;
    // STARTER return 1.0;
    // END
}

// The two depths that can have the moments `b` together with d, the nearer one first.
vec2 other_depths(vec4 b, float d) {
    // TASK 11.5: Solve B c = (1, d, d^2) by elimination, and return the roots of the polynomial
    // with the coefficients c.
    // SOLUTION
    const float variance = b.y - b.x * b.x;
    const float covariance = b.z - b.x * b.y;
    const float ratio = covariance / variance;
    const float pivot = (b.w - b.y * b.y) - ratio * covariance;

    vec3 c;
    c[2] = ((d * d - b.y) - ratio * (d - b.x)) / pivot;
    c[1] = (d - b.x) / variance - ratio * c[2];
    c[0] = 1.0 - b.x * c[1] - b.y * c[2];
    return quadratic_roots(c);
    // STARTER // What two moments can tell: one depth in front, and one of no weight far behind.
    // STARTER return vec2(d > b.x ? b.x - (b.y - b.x * b.x) / (d - b.x) : 2.0, 3.0);
    // END
}
