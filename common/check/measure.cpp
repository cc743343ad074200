#include "check/measure.hpp"

namespace check {
namespace {

bool is_wrong(const TruthPixel& truth, float visibility) {
    return truth.is_judged && (std::isnan(visibility) || (visibility >= 0.5f) != truth.is_lit());
}

bool is_near_edge(const Truth& truth, int x, int y, int margin) {
    const TruthPixel& centre = truth.at(x, y);
    for (int dy = -margin; dy <= margin; ++dy) {
        for (int dx = -margin; dx <= margin; ++dx) {
            if (!truth.contains(x + dx, y + dy)) continue;
            const TruthPixel& other = truth.at(x + dx, y + dy);
            if (!other.is_reached || other.is_lit() != centre.is_lit()) return true;
        }
    }
    return false;
}

bool differs(float yours, float expected, float tolerance) {
    return !(std::abs(yours - expected) <= tolerance);
}

glm::u8vec4 muted(float value) {
    return base::to_bytes({glm::vec3(glm::mix(0.3f, 0.9f, value)), 1.0f});
}

}  // namespace

Errors measure(const Truth& truth, const base::Image<float>& visibility, int margin) {
    Errors errors;
    for (int y = 0; y < truth.size.y; ++y) {
        for (int x = 0; x < truth.size.x; ++x) {
            const TruthPixel& pixel = truth.at(x, y);
            if (!pixel.is_judged || is_near_edge(truth, x, y, margin)) continue;
            const float value = visibility.at(x, y);
            ++errors.judged;
            if (pixel.is_lit()) ++errors.truly_lit;
            if (is_wrong(pixel, value))
                ++(pixel.is_lit() ? errors.wrong_shadowed : errors.wrong_lit);
            errors.mean_abs += std::isfinite(value) ? std::abs(value - pixel.visibility) : 1.0;
        }
    }
    if (errors.judged > 0) errors.mean_abs /= static_cast<double>(errors.judged);
    return errors;
}

base::Picture error_picture(const Truth& truth, const base::Image<float>& visibility) {
    base::Picture picture(truth.size);
    for (size_t i = 0; i < truth.pixels.size(); ++i) {
        const TruthPixel& pixel = truth.pixels[i];
        if (is_wrong(pixel, visibility.pixels[i])) {
            picture.pixels[i] = pixel.is_lit() ? wrong_shadowed_color : wrong_lit_color;
        } else {
            picture.pixels[i] = muted(pixel.is_reached ? pixel.visibility : -0.2f);
        }
    }
    return picture;
}

base::Picture difference_picture(const base::Image<float>& yours,
                                 const base::Image<float>& expected, float tolerance) {
    base::Picture picture = base::map_pixels(expected, muted);
    for (size_t i = 0; i < picture.pixels.size(); ++i) {
        if (!differs(yours.pixels[i], expected.pixels[i], tolerance)) continue;
        picture.pixels[i] =
            yours.pixels[i] > expected.pixels[i] ? wrong_lit_color : wrong_shadowed_color;
    }
    return picture;
}

double share_different(const base::Image<float>& yours, const base::Image<float>& expected,
                       float tolerance) {
    size_t count = 0;
    for (size_t i = 0; i < expected.pixels.size(); ++i) {
        if (differs(yours.pixels[i], expected.pixels[i], tolerance)) ++count;
    }
    return share(count, expected.pixels.size());
}

}  // namespace check
