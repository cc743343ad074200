// What a prefiltered map stands in for. The checks of lessons 8 to 11 judge against it.
#pragma once

#include "app/lab.hpp"

namespace variance {

/// The weights of a Blur, or the even ones of a SummedTable.
enum class Kernel { gaussian, box };

/// Percentage-closer filtering on the CPU, for each pixel of the lab's shot: a ray-traced depth
/// map, a kernel of this radius followed by a bilinear look-up, and a reference depth
/// that follows the receiver's plane. It is 0 where the light does not reach.
base::Image<float> wide_pcf(app::Lab& lab, int map_size, int radius,
                            Kernel kernel = Kernel::gaussian);

/// Mean differences from it. Each is over the pixels that its name says.
struct Deviation {
    double leak = 0.0;       ///< Where PCF is fully dark.
    double darkening = 0.0;  ///< Where it is fully lit.
    double penumbra = 0.0;   ///< Where it is neither.
    double overall = 0.0;
};

/// Takes only the judged pixels. A value that is not a number is as wrong as can be.
Deviation deviation(const check::Truth& truth, const base::Image<float>& visibility,
                    const base::Image<float>& reference);

}  // namespace variance
