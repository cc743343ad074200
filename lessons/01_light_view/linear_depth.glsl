// A perspective projection stores depth unevenly: most of the range from 0 to 1 is spent just
// behind the near plane.

// The distance along the light's axis that a stored depth stands for.
float depth_to_distance(float depth, float z_near, float z_far) {
    // TASK 1.5: Undo the projection, so that depth 0 gives `z_near`, depth 1 gives `z_far`, and
    // every depth between gives the distance that it came from.
    return mix(z_near, z_far, depth);
    // END
}

// Black on the nearer plane and white on the farther one, in even steps of distance.
float depth_to_grey(float depth, vec2 planes) {
    const float away = depth_to_distance(depth, planes.x, planes.y);
    return (away - min(planes.x, planes.y)) / abs(planes.y - planes.x);
}
