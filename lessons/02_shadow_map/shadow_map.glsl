// The shadow test, in four small steps. shade.frag calls them in this order.

// Where a point lands in the map: xy is its texture coordinate and z its reference depth.
vec3 map_coord(mat4 map_from_world, vec3 position_ws) {
    // TASK 2.2: Transform the point with the shadow matrix, and finish the projection.
    return vec3(0.5, 0.5, 0.0);
    // END
}

// The depth of the first thing that the light sees in the direction of `coord`.
float stored_depth(sampler2D map, vec3 coord) {
    // TASK 2.3: Read the map at the point's texture coordinate.
    return 1.0;
    // END
}

// The shadow term: 1 in light, 0 in shadow.
float compare_depths(float reference, float stored) {
    // TASK 2.4: The point is lit unless the light sees something nearer.
    return 1.0;
    // END
}

// Whether the map knows anything about this point. Where it does not, there is no shadow.
bool is_in_map(vec3 coord) {
    // TASK 2.5: Return false for a point beside the map, in front of its near plane, beyond its far
    // plane or behind the light.
    return true;
    // END
}
