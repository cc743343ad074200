// Two shadow tests. Both take the point in map space, before its division by w, and return 1 in
// light and 0 in shadow.

float projected_visibility(sampler2D map, vec4 position_ms) {
    // TASK 4.1: Read the stored depth with textureProj and compare it yourself. A point that is
    // not in front of the light counts as lit.
    return 1.0;
    // END
}

float hardware_visibility(sampler2DShadow map, vec4 position_ms) {
    // TASK 4.3: Leave the division, the look-up and the comparison to one call, and return its
    // result as it is. A point that is not in front of the light counts as lit.
    return 1.0;
    // END
}
