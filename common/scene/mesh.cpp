#include "scene/mesh.hpp"

namespace scene {

Bounds Mesh::bounds() const {
    Bounds result;
    for (const std::uint32_t index : indices) result.include(vertices[index].position);
    return result;
}

void Mesh::append(const Mesh& part, const glm::mat4& placement, const glm::vec3& tint) {
    const auto first = static_cast<std::uint32_t>(vertices.size());
    const glm::mat3 normal_matrix = glm::transpose(glm::inverse(glm::mat3(placement)));
    for (const Vertex& vertex : part.vertices) {
        vertices.push_back({transform_point(placement, vertex.position),
                            glm::normalize(normal_matrix * vertex.normal), vertex.uv,
                            tint * vertex.color});
    }
    for (const std::uint32_t index : part.indices) indices.push_back(first + index);
}

}  // namespace scene
