// The roots of c[0] + c[1] z + c[2] z^2, the smaller one first.
//
// The schoolbook formula loses the near root when c[2] is small, and gives NaN when it is 0. This
// one subtracts no similar numbers, and puts the other root very far away.
vec2 quadratic_roots(vec3 c) {
    c /= max(abs(c[0]), max(abs(c[1]), abs(c[2])));
    const float root = sqrt(max(c[1] * c[1] - 4.0 * c[2] * c[0], 0.0));
    const float q = -0.5 * (c[1] < 0.0 ? c[1] - root : c[1] + root);
    const vec2 z = vec2(c[0] / q, q / (abs(c[2]) < 1e-9 ? 1e-9 : c[2]));
    return vec2(min(z.x, z.y), max(z.x, z.y));
}
