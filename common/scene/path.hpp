// Values that change with time, by keyframes.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "scene/camera.hpp"
#include "scene/light.hpp"

namespace scene {

/// Scales, then turns about x, y and z in that order, then moves.
struct Transform {
    glm::vec3 position{0.0f};
    glm::vec3 rotation_degrees{0.0f};
    glm::vec3 scale{1.0f};

    glm::mat4 matrix() const;
};

Transform blend(const Transform& a, const Transform& b, float share);
Camera blend(const Camera& a, const Camera& b, float share);
Light blend(const Light& a, const Light& b, float share);

/// One key is a value that stands still. With more, the path starts again after its last key.
template <typename Value>
struct Path {
    struct Key {
        float time = 0.0f;  ///< In seconds, increasing from key to key.
        Value value;
    };
    std::vector<Key> keys{Key{}};
    bool eases = false;  ///< Slows down to a stop at each key.

    float duration() const { return keys.size() > 1 ? keys.back().time : 0.0f; }

    Value at(float time) const {
        if (keys.size() == 1) return keys[0].value;
        if (time < 0.0f || time > duration()) time -= duration() * std::floor(time / duration());
        const auto next = std::ranges::upper_bound(keys, time, {}, &Key::time);
        if (next == keys.begin()) return keys.front().value;
        if (next == keys.end()) return keys.back().value;
        const Key& last = *(next - 1);
        const float share = (time - last.time) / (next->time - last.time);
        return blend(last.value, next->value, eases ? glm::smoothstep(0.0f, 1.0f, share) : share);
    }
};

}  // namespace scene
