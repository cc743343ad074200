#include "scene/shape_reader.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "scene/plants.hpp"
#include "scene/shapes.hpp"

namespace scene {
namespace {

int segments(const JsonValue& object, int usual) {
    return object.has("segments") ? object["segments"].integer(3, 1024) : usual;
}

int smoothing(const JsonValue& object) {
    return object.has("smooth") ? object["smooth"].integer(1, 32) : 1;
}

int seed(const JsonValue& object) {
    return object.has("seed") ? object["seed"].integer(0, 1'000'000) : 1;
}

int count(const JsonValue& object) {
    return object["count"].integer(1, 100'000);
}

template <int Length>
glm::vec<Length, float> size(const JsonValue& object) {
    const JsonValue value = object["size"];
    for (const JsonValue& side : value.items()) side.positive();
    if constexpr (Length == 2) {
        return value.vec2();
    } else {
        return value.vec3();
    }
}

/// The list under `key`, each item read by a member of JsonValue.
template <typename Item>
std::vector<Item> list(const JsonValue& object, const std::string& key, size_t at_least,
                       Item (JsonValue::*read)() const) {
    std::vector<Item> result;
    for (const JsonValue& item : object[key].items(at_least)) result.push_back((item.*read)());
    if (result.size() > 1000) object[key].fail("more than 1000 items");
    return result;
}

Mesh read_tube(const JsonValue& o) {
    const float radius = o["radius"].positive();
    const auto points = smooth_curve(list(o, "points", 2, &JsonValue::vec3), smoothing(o));
    return tube(points, radius, o.has("end_radius") ? o["end_radius"].number(0.0f) : radius,
                segments(o, 10));
}

struct Shape {
    std::string name;
    std::vector<std::string> keys;
    Mesh (*read)(const JsonValue&);
};

// clang-format off
const Shape shapes[] = {
    {"sheet", {"size"}, [](const JsonValue& o) { return sheet(size<2>(o)); }},
    {"box", {"size", "bevel"}, [](const JsonValue& o) {
        return box(size<3>(o), o.has("bevel") ? o["bevel"].number(0.0f) : 0.0f);
    }},
    {"sphere", {"radius", "segments"}, [](const JsonValue& o) {
        return sphere(o["radius"].positive(), segments(o, 32));
    }},
    {"cylinder", {"radius", "height", "segments"}, [](const JsonValue& o) {
        return cylinder(o["radius"].positive(), o["height"].positive(), segments(o, 32));
    }},
    {"torus", {"radius", "tube_radius", "segments"}, [](const JsonValue& o) {
        return torus(o["radius"].positive(), o["tube_radius"].positive(), segments(o, 48));
    }},
    {"lathe", {"profile", "smooth", "segments"}, [](const JsonValue& o) {
        return lathe(smooth_curve(list(o, "profile", 2, &JsonValue::vec2), smoothing(o)),
                     segments(o, 32));
    }},
    {"tube", {"points", "radius", "end_radius", "smooth", "segments"}, read_tube},
    {"clump", {"size", "segments", "seed"}, [](const JsonValue& o) {
        return clump(size<3>(o), segments(o, 24), seed(o));
    }},
    {"leaves", {"size", "card_size", "count", "seed"}, [](const JsonValue& o) {
        return leaves(size<3>(o), o["card_size"].positive(), count(o), seed(o));
    }},
    {"flowers", {"size", "height", "count", "colors", "seed"}, [](const JsonValue& o) {
        return flowers(size<2>(o), o["height"].positive(), count(o),
                       list(o, "colors", 1, &JsonValue::color), seed(o));
    }},
    {"grass", {"size", "height", "count", "seed"}, [](const JsonValue& o) {
        return grass(size<2>(o), o["height"].positive(), count(o), seed(o));
    }},
};
// clang-format on

}  // namespace

Mesh read_shape(const JsonValue& object, std::vector<std::string> other_keys) {
    const std::string name = object["shape"].text();
    const Shape* shape = base::find_named(shapes, name);
    if (shape == nullptr) object.fail(base::unknown_name("shape", name, base::names_of(shapes)));
    other_keys.insert(other_keys.end(), shape->keys.begin(), shape->keys.end());
    object.allow_keys(other_keys);

    Mesh mesh = shape->read(object);
    const bool has_nan = std::ranges::any_of(
        mesh.vertices, [](const Vertex& vertex) { return glm::any(glm::isnan(vertex.position)); });
    if (mesh.indices.empty() || has_nan) object.fail("the shape has no surface: do points repeat?");
    return mesh;
}

}  // namespace scene
