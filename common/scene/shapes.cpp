#include "scene/shapes.hpp"

#include <glm/gtc/constants.hpp>

#include <algorithm>
#include <map>

namespace scene {
namespace {

using glm::vec2;
using glm::vec3;

constexpr float pi = glm::pi<float>();

/// Adds the quads between `columns` x `rows` vertices. The front is where columns run to the
/// right and rows upward. Triangles that collapse, as at a pole, are left out.
template <typename MakeVertex>
void add_grid(Mesh& mesh, size_t columns, size_t rows, MakeVertex vertex_at) {
    const size_t first = mesh.vertices.size();
    for (size_t i = 0; i < columns * rows; ++i) {
        mesh.vertices.push_back(vertex_at(i % columns, i / columns));
    }
    const auto add_triangle = [&](size_t a, size_t b, size_t c) {
        const auto at = [&](size_t index) { return mesh.vertices[index].position; };
        if (at(a) == at(b) || at(b) == at(c) || at(c) == at(a)) return;
        for (const size_t index : {a, b, c}) mesh.indices.push_back(static_cast<uint32_t>(index));
    };
    for (size_t row = 0; row + 1 < rows; ++row) {
        for (size_t column = 0; column + 1 < columns; ++column) {
            const size_t corner = first + row * columns + column;
            add_triangle(corner, corner + 1, corner + columns + 1);
            add_triangle(corner, corner + columns + 1, corner + columns);
        }
    }
}

/// The last step equals the first to the bit, so that seams are watertight.
vec2 on_circle(size_t step, size_t steps) {
    const float angle = 2.0f * pi * static_cast<float>(step % steps) / static_cast<float>(steps);
    return {std::cos(angle), std::sin(angle)};
}

template <typename Point>
std::vector<Point> catmull_rom(std::span<const Point> points, int steps) {
    std::vector<Point> curve;
    for (size_t i = 0; i + 1 < points.size(); ++i) {
        const Point from = points[i];
        const Point to = points[i + 1];
        const Point leaving = 0.5f * (to - points[i > 0 ? i - 1 : 0]);
        const Point arriving = 0.5f * (points[std::min(i + 2, points.size() - 1)] - from);
        for (int step = 0; step < steps; ++step) {
            const float t = static_cast<float>(step) / static_cast<float>(steps);
            curve.push_back(from + (to - from) * (t * t * (3.0f - 2.0f * t)) +
                            t * (1.0f - t) * ((1.0f - t) * leaving - t * arriving));
        }
    }
    curve.push_back(points.back());
    return curve;
}

}  // namespace

Mesh sheet(vec2 size) {
    Mesh mesh;
    add_grid(mesh, 2, 2, [&](size_t column, size_t row) {
        const vec2 uv = vec2(column, row) * size;
        return Vertex{{uv.x - 0.5f * size.x, 0.0f, 0.5f * size.y - uv.y}, {0.0f, 1.0f, 0.0f}, uv};
    });
    return mesh;
}

Mesh box(vec3 size, float bevel) {
    const vec3 half = 0.5f * size;
    bevel = std::min({bevel, half.x, half.y, half.z});
    const vec3 core = half - bevel;
    const std::vector<vec3> stops =
        bevel > 0.0f ? std::vector{-half, -core, core, half} : std::vector{-half, half};

    // Each face's outward, rightward and upward axis, such that wood grain runs along x.
    constexpr int faces[6][3] = {{0, 2, 1}, {0, 2, 1}, {1, 0, 2}, {1, 0, 2}, {2, 0, 1}, {2, 0, 1}};
    Mesh mesh;
    for (int face = 0; face < 6; ++face) {
        const int* axes = faces[face];
        vec3 normal(0.0f);
        normal[axes[0]] = face % 2 == 0 ? 1.0f : -1.0f;
        const bool is_flipped = (face % 2 == 0) == (face < 4);
        add_grid(mesh, stops.size(), stops.size(), [&](size_t column, size_t row) {
            vec3 point = normal * half;
            point[axes[1]] = stops[is_flipped ? stops.size() - 1 - column : column][axes[1]];
            point[axes[2]] = stops[row][axes[2]];
            const vec2 uv(point[axes[1]], point[axes[2]] + half[axes[2]]);
            const vec3 inner = glm::clamp(point, -core, core);
            if (point == inner) return Vertex{point, normal, uv};
            const vec3 outward = glm::normalize(point - inner);
            return Vertex{inner + bevel * outward, outward, uv};
        });
    }
    return mesh;
}

Mesh lathe(std::span<const vec2> profile, int segments) {
    struct Ring {
        vec2 point;
        vec2 normal;
        float length;
    };
    std::vector<Ring> rings;
    float widest = 0.0f;
    for (size_t i = 0; i + 1 < profile.size(); ++i) {
        const vec2 step = profile[i + 1] - profile[i];
        if (step == vec2(0.0f)) continue;
        const vec2 normal = glm::normalize(vec2(step.y, -step.x));
        const float length = rings.empty() ? 0.0f : rings.back().length;
        if (!rings.empty() &&
            glm::dot(rings.back().normal, normal) > std::cos(glm::radians(50.0f))) {
            rings.back().normal = glm::normalize(rings.back().normal + normal);
        } else {
            rings.push_back({profile[i], normal, length});
        }
        rings.push_back({profile[i + 1], normal, length + glm::length(step)});
        widest = std::max(widest, profile[i].x);
    }

    Mesh mesh;
    add_grid(mesh, segments + 1, rings.size(), [&](size_t column, size_t row) {
        const vec2 around = on_circle(column, segments);
        const auto turn = [&](vec2 v) { return vec3(v.x * around.x, v.y, -v.x * around.y); };
        const float u =
            2.0f * pi * widest * static_cast<float>(column) / static_cast<float>(segments);
        return Vertex{turn(rings[row].point), turn(rings[row].normal), {u, rings[row].length}};
    });
    return mesh;
}

std::vector<vec2> smooth_curve(std::span<const vec2> points, int steps) {
    return catmull_rom(points, steps);
}

std::vector<vec3> smooth_curve(std::span<const vec3> points, int steps) {
    return catmull_rom(points, steps);
}

Mesh sphere(float radius, int segments) {
    const size_t bands = std::max(segments / 2, 2);
    std::vector<vec2> profile = {{0.0f, -radius}};
    for (size_t band = 1; band < bands; ++band) {
        const vec2 around = on_circle(band, 2 * bands);
        profile.emplace_back(radius * around.y, -radius * around.x);
    }
    profile.emplace_back(0.0f, radius);
    Mesh mesh = lathe(profile, segments);
    for (Vertex& vertex : mesh.vertices) vertex.normal = vertex.position / radius;
    return mesh;
}

Mesh cylinder(float radius, float height, int segments) {
    const vec2 profile[] = {{0.0f, 0.0f}, {radius, 0.0f}, {radius, height}, {0.0f, height}};
    return lathe(profile, segments);
}

Mesh torus(float radius, float tube_radius, int segments) {
    // A thin ring needs few sides.
    const auto sides = static_cast<size_t>(
        std::max(6.0f, static_cast<float>(segments) * std::min(1.0f, 1.3f * tube_radius / radius)));
    Mesh mesh;
    add_grid(mesh, segments + 1, sides + 1, [&](size_t column, size_t row) {
        const vec2 around = on_circle(column, segments);
        const vec2 across = on_circle(row, sides);
        const vec3 outward(around.x, 0.0f, -around.y);
        const vec3 normal = across.x * outward + vec3(0.0f, across.y, 0.0f);
        const vec2 uv =
            2.0f * pi * vec2(radius, tube_radius) * vec2(column, row) / vec2(segments, sides);
        return Vertex{radius * outward + tube_radius * normal, normal, uv};
    });
    return mesh;
}

Mesh tube(std::span<const vec3> points, float radius, float end_radius, int segments) {
    // Each ring's axes follow from the last one's, so that the pipe does not twist.
    const size_t last = points.size() - 1;
    std::vector<glm::mat3> frames;
    std::vector<float> lengths;
    vec3 side(1.0f, 0.0f, 0.0f);
    for (size_t i = 0; i <= last; ++i) {
        const vec3 before = points[i > 0 ? i - 1 : 0];
        const vec3 along = glm::normalize(points[std::min(i + 1, last)] - before);
        if (std::abs(glm::dot(side, along)) > 0.95f) side = glm::cross(side, {0.0f, 0.6f, 0.8f});
        side = glm::normalize(side - along * glm::dot(side, along));
        frames.emplace_back(side, glm::cross(along, side), along);
        lengths.push_back(i > 0 ? lengths.back() + glm::distance(before, points[i]) : 0.0f);
    }

    // The first and last rows shrink to a point: they are the caps.
    Mesh mesh;
    add_grid(mesh, segments + 1, last + 3, [&](size_t column, size_t row) {
        const size_t i = std::clamp<size_t>(row, 1, last + 1) - 1;
        const vec2 uv(
            2.0f * pi * radius * static_cast<float>(column) / static_cast<float>(segments),
            lengths[i]);
        if (row != i + 1) return Vertex{points[i], row == 0 ? -frames[i][2] : frames[i][2], uv};
        const vec3 normal = frames[i] * vec3(on_circle(column, segments), 0.0f);
        const float width = glm::mix(radius, end_radius, lengths[i] / lengths.back());
        return Vertex{points[i] + width * normal, normal, uv};
    });
    return mesh;
}

void smooth_normals(Mesh& mesh) {
    std::map<std::array<float, 3>, vec3> sums;
    const auto sum_at = [&](const vec3& p) -> vec3& {
        return sums.try_emplace({p.x, p.y, p.z}, 0.0f).first->second;
    };
    for (size_t i = 0; i < mesh.indices.size(); i += 3) {
        const auto corner = [&](size_t k) { return mesh.vertices[mesh.indices[i + k]].position; };
        const vec3 area = glm::cross(corner(1) - corner(0), corner(2) - corner(0));
        for (size_t k = 0; k < 3; ++k) sum_at(corner(k)) += area;
    }
    for (Vertex& vertex : mesh.vertices) {
        const vec3 sum = sum_at(vertex.position);
        if (glm::length(sum) > 0.0f) vertex.normal = glm::normalize(sum);
    }
}

}  // namespace scene
