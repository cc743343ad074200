#include "check/verdict.hpp"

#include "base/picture.hpp"
#include "check/measure.hpp"

namespace check {
namespace {

base::Picture enlarged(const base::Picture& picture, int factor) {
    base::Picture result(picture.size * factor);
    for (int y = 0; y < result.size.y; ++y) {
        for (int x = 0; x < result.size.x; ++x)
            result.at(x, y) = picture.at(x / factor, y / factor);
    }
    return result;
}

base::Image<float> brightness(const base::Picture& picture) {
    return base::map_pixels(picture, [](glm::u8vec4 pixel) {
        return glm::dot(glm::vec3(pixel), glm::vec3(0.3f, 0.6f, 0.1f)) / 255.0f;
    });
}

}  // namespace

base::Picture Evidence::side_by_side() const {
    constexpr int gap = 6;
    const int factor = std::max(1, 640 / expected.size.x);
    const glm::ivec2 pane = expected.size * factor;
    base::Picture sheet({3 * pane.x + 2 * gap, pane.y}, {255, 255, 255, 255});
    int left = 0;
    const auto add = [&](const base::Picture& picture, std::string_view caption) {
        base::paste(sheet, enlarged(picture, factor), {left, 0});
        base::draw_caption(sheet, caption, {left + 8, 8});
        left += pane.x + gap;
    };
    add(yours, "yours");
    add(expected, "expected");
    add(difference, "difference: orange too bright, blue too dark");
    return sheet;
}

Evidence compare_values(const base::Image<float>& yours, const base::Image<float>& expected,
                        float tolerance) {
    return {base::grey_picture(yours), base::grey_picture(expected),
            difference_picture(yours, expected, tolerance)};
}

Evidence compare_pictures(const base::Picture& yours, const base::Picture& expected) {
    return {yours, expected, difference_picture(brightness(yours), brightness(expected), 0.05f)};
}

}  // namespace check
