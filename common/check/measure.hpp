// How far a lesson's visibility is from the truth.
#pragma once

#include "check/truth.hpp"

namespace check {

/// `part / whole`, and 0 of nothing.
inline double share(size_t part, size_t whole) {
    return whole == 0 ? 0.0 : static_cast<double>(part) / static_cast<double>(whole);
}

/// A pixel is wrong when it lies on the other side of one half from the truth, or is not a number.
struct Errors {
    size_t judged = 0;
    size_t truly_lit = 0;
    size_t wrong_lit = 0;       ///< Lit, but truly in shadow.
    size_t wrong_shadowed = 0;  ///< Dark, but truly lit.
    double mean_abs = 0.0;

    double wrong() const { return share(wrong_lit + wrong_shadowed, judged); }
    /// The share of the lit pixels that are dark: acne, mostly.
    double darkened() const { return share(wrong_shadowed, truly_lit); }
    /// The share of the shadowed pixels that are lit: leaks and peter-panning, mostly.
    double leaked() const { return share(wrong_lit, judged - truly_lit); }
};

/// With a `margin`, only pixels at least that far from every edge of the truth count. That leaves
/// out the staircase along a shadow's outline, and keeps acne and leaks.
Errors measure(const Truth& truth, const base::Image<float>& visibility, int margin = 0);

/// Orange and blue from Okabe and Ito's palette, which colour-blind readers can tell apart.
inline constexpr glm::u8vec4 wrong_lit_color(230, 159, 0, 255);
inline constexpr glm::u8vec4 wrong_shadowed_color(0, 114, 178, 255);

/// The truth in two muted greys, with the wrong pixels in those colours.
base::Picture error_picture(const Truth& truth, const base::Image<float>& visibility);

/// The same for any two images: orange where `yours` is more than `tolerance` above `expected`,
/// blue where it is below.
base::Picture difference_picture(const base::Image<float>& yours,
                                 const base::Image<float>& expected, float tolerance);

/// The share of pixels that `difference_picture` colours.
double share_different(const base::Image<float>& yours, const base::Image<float>& expected,
                       float tolerance);

}  // namespace check
