// Layered variance maps (Lauritzen and McCool 2008): one variance map for each slice of depth.

struct Layers {
    int count;      // They share the depths from 0 to 1 evenly.
    float overlap;  // How far each reaches into both its neighbours, as a share of one slice.
};

// The one layer that a receiver at this depth looks up.
int layer_at(Layers layers, float depth) {
    return clamp(int(depth * float(layers.count)), 0, layers.count - 1);
}

// A depth as the layer with this index sees it. The first has the index 0.
float warp_into_layer(Layers layers, int index, float depth) {
    // TASK 11.1: Return 0 in front of the layer and 1 behind it, and rise evenly in between. The
    // layer is its own slice and the overlap at both ends.
    // SOLUTION
    const float slice = 1.0 / float(layers.count);
    const float front = (float(index) - layers.overlap) * slice;
    const float back = (float(index + 1) + layers.overlap) * slice;
    return clamp((depth - front) / (back - front), 0.0, 1.0);
    // STARTER return depth;
    // END
}
