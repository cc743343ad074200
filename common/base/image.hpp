// Pixels in main memory. As in OpenGL, row 0 is the bottom row.
#pragma once

#include <glm/ext/vector_uint4_sized.hpp>
#include <glm/glm.hpp>

#include <vector>

namespace base {

template <typename Pixel>
struct Image {
    glm::ivec2 size{0};
    std::vector<Pixel> pixels;

    Image() = default;
    explicit Image(glm::ivec2 extent, const Pixel& fill = Pixel{})
        : size(extent), pixels(static_cast<size_t>(extent.x) * extent.y, fill) {}

    bool empty() const { return pixels.empty(); }
    bool contains(int x, int y) const { return x >= 0 && y >= 0 && x < size.x && y < size.y; }
    Pixel& at(int x, int y) { return pixels[static_cast<size_t>(y) * size.x + x]; }
    const Pixel& at(int x, int y) const { return pixels[static_cast<size_t>(y) * size.x + x]; }
};

/// Colours as a screen shows them: sRGB, eight bits a channel.
using Picture = Image<glm::u8vec4>;

/// A new image of `convert(pixel)`.
template <typename Pixel, typename Convert>
auto map_pixels(const Image<Pixel>& image, Convert convert) {
    Image<decltype(convert(image.pixels[0]))> result(image.size);
    for (size_t i = 0; i < image.pixels.size(); ++i) result.pixels[i] = convert(image.pixels[i]);
    return result;
}

/// Rounds channels between 0 and 1 to bytes. What is not a number turns magenta.
inline glm::u8vec4 to_bytes(glm::vec4 color) {
    if (glm::any(glm::isnan(color))) return {255, 0, 255, 255};
    return glm::clamp(color, 0.0f, 1.0f) * 255.0f + 0.5f;
}

inline Picture grey_picture(const Image<float>& values) {
    return map_pixels(values, [](float value) { return to_bytes({value, value, value, 1.0f}); });
}

inline Image<float> channel(const Image<glm::vec4>& image, int index) {
    return map_pixels(image, [index](const glm::vec4& pixel) { return pixel[index]; });
}

}  // namespace base
