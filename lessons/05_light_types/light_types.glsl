// Looking up a cube map, and what the map of tints holds.

// The depth that a cube map would hold if its light saw the point at the end of `from_light`.
float cube_reference_depth(vec3 from_light, float z_near, float z_far) {
    // TASK 5.3: Find the point's distance along the axis of the face that it falls on, and turn
    // that into a depth from 0 to 1, as the face's perspective projection did.
    return 0.0;
    // END
}

// The colour that glass gives to the light on its way to a point. `tint` is the map's texel: the
// product of the panes' colours, and in alpha the depth of the nearest pane.
vec3 glass_color(vec4 tint, float depth) {
    // TASK 5.6: Only a point behind the nearest pane is tinted. Any other gets white light.
    return vec3(1.0);
    // END
}
