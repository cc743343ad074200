// A scene's triangles and materials in OpenGL's memory.
#pragma once

#include "gl/objects.hpp"
#include "scene/scene.hpp"

namespace scene {

/// Which objects to draw. Only masked ones need a fragment shader to find their depth.
enum class Objects { all, opaque, masked };

/// What to do about objects that let light through.
enum class Glass { included, skipped, only };

class GpuScene {
public:
    /// `scene` must outlive this.
    explicit GpuScene(const Scene& scene);

    /// Moves the objects to where they are at this moment.
    void set_time(float time);
    const Pose& pose() const { return pose_; }

    /// Draws with the current program, which finds its inputs in shaders/vertex.glsl and
    /// shaders/object.glsl. Front faces stay front faces on mirrored objects.
    void draw(Objects which = Objects::all, Glass glass = Glass::included) const;

    /// How many triangles all calls of `draw` have sent so far.
    size_t triangles_drawn() const { return triangles_drawn_; }

private:
    /// The uniform block of shaders/object.glsl. No driver asks for a coarser alignment.
    struct alignas(256) ObjectBlock {
        glm::mat4 world_from_object;
        glm::mat4 normal_matrix;
        glm::vec3 color;
        float alpha_cutoff;
        glm::vec3 emission;
        float roughness;
        glm::vec2 uv_scale;
        float metallic;
        alignas(16) glm::vec3 transmission;
    };
    struct MeshRange {
        size_t first_index;
        GLint first_vertex;
    };

    void upload_meshes();
    void upload_textures();

    const Scene& scene_;
    std::optional<float> time_;
    Pose pose_;
    std::vector<size_t> order_;
    std::vector<MeshRange> ranges_;
    std::vector<gl::Texture> textures_;
    std::vector<GLuint> material_textures_;
    gl::TypedBuffer<Vertex> vertices_;
    gl::TypedBuffer<std::uint32_t> indices_;
    gl::TypedBuffer<ObjectBlock> blocks_;
    gl::VertexArray vertex_array_;
    mutable size_t triangles_drawn_ = 0;
};

}  // namespace scene
