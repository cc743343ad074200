#include "06_pcf/pcf.hpp"

#include <algorithm>

namespace pcf {

std::vector<glm::vec2> poisson_disc(float spacing, scene::Random& random) {
    std::vector<glm::vec2> points = {glm::vec2(0.0f)};
    // TASK 6.5: Grow the set from its first point. Take an active point and try 30 candidates,
    // between 1 and 2 times `spacing` away from it. Keep one that is in the unit disc and at least
    // `spacing` from all points, and make it active. A point whose 30 all fail is active no more.
    // END
    return points;
}

}  // namespace pcf
