// Four-moment maps (Peters and Klein 2015). Depths run from -1 to 1 here, `d` is the receiver's,
// and `b` holds the means of z, z^2, z^3 and z^4.

#include "11_moments/quadratic.glsl"  // quadratic_roots()

// Three surfaces, at the depths d, z.x and z.y, have the moments `b`. z.x is less than z.y.
float share_not_in_front(vec4 b, float d, vec2 z) {
    // TASK 11.4: Return 1 less the weights of those of z.x and z.y that are in front of d.
    return 1.0;
    // END
}

// The two depths that can have the moments `b` together with d, the nearer one first.
vec2 other_depths(vec4 b, float d) {
    // TASK 11.5: Solve B c = (1, d, d^2) by elimination, and return the roots of the polynomial
    // with the coefficients c.
    // What two moments can tell: one depth in front, and one of no weight far behind.
    return vec2(d > b.x ? b.x - (b.y - b.x * b.x) / (d - b.x) : 2.0, 3.0);
    // END
}
