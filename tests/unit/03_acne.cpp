#include "03_acne/acne.hpp"

#include "03_acne/spot_geometry.hpp"
#include "support.hpp"

namespace {

scene::DepthRange range_for(const char* light, const scene::Bounds& box) {
    return acne::fit_depth_range(acne::corners_in_view(scene::parse_light(light), {&box, 1}));
}

TEST(SpotGeometry, AFloorCountsOnlyInsideTheFrustum) {
    // The frustum's upper and lower planes meet the floor 30 and 60 degrees below the horizon.
    const scene::DepthRange range =
        range_for("spot:0,1,0,0,0,-1,30", {{-1000, 0, -1000}, {1000, 0, 1000}});
    const float to_axis = std::cos(glm::radians(15.0f));
    EXPECT_NEAR(range.z_near, 0.99f * to_axis / std::sin(glm::radians(60.0f)), 1e-3f);
    EXPECT_NEAR(range.z_far, 1.01f * to_axis / std::sin(glm::radians(30.0f)), 1e-3f);
}

TEST(SpotGeometry, ABoxAroundTheLightPullsTheNearPlaneIn) {
    const scene::DepthRange range =
        range_for("spot:0,0,0,0,0,-1,30", {glm::vec3(-5), glm::vec3(5)});
    EXPECT_NEAR(range.z_far, 5.05f, 1e-3f);
    EXPECT_NEAR(range.z_near, 0.00505f, 1e-6f);
}

TEST(SpotGeometry, ALightThatSeesNothingStillGetsPlanes) {
    const scene::DepthRange range =
        range_for("spot:0,9,0,0,11,0,30", {glm::vec3(-1), glm::vec3(1)});
    EXPECT_GT(range.z_near, 0.0f);
    EXPECT_GT(range.z_far, range.z_near);
}

}  // namespace
