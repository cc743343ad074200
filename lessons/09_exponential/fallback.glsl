// An exponential map assumes that no texel of the kernel lies behind the receiver. Here are two
// ways to find where that is false, so that PCF can take over.

#include "06_pcf/pcf.glsl"  // Receiver, tent_filter()

struct Lookup {
    float visibility;  // From 0 to 1.
    bool is_pcf;       // Whether it came from the fallback.
};

// `map`, `receiver` and `radius` are the arguments of tent_filter.
Lookup threshold_fallback(float estimate, float tolerance, sampler2DShadow map, Receiver receiver,
                          int radius) {
    // TASK 9.5: If the estimate exceeds 1 by more than `tolerance`, use the tent filter. Otherwise
    // use the estimate, but no more than 1.
    return Lookup(min(estimate, 1.0), false);
    // END
}

// `z_max` is the farthest depth under the kernel, whose texels are up to `reach` texels away along
// each axis. `slope` is the depth that the receiver gains across a texel, along u and along v.
bool fails_by_z_max(float d, float z_max, vec2 slope, float reach, float bias) {
    // TASK 9.6: Find the farthest depth of the receiver's own plane under the kernel. Return
    // whether z_max is more than `bias` behind that.
    return false;
    // END
}
