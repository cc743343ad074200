#include "scene/model.hpp"

#include <assimp/GltfMaterial.h>
#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <fmt/core.h>
#include <assimp/Importer.hpp>
#include <glm/gtc/type_ptr.hpp>

#include "base/error.hpp"
#include "base/picture.hpp"
#include "base/text.hpp"
#include "scene/texture_files.hpp"

namespace scene {
namespace {

using Texture = std::shared_ptr<const base::Picture>;

glm::vec3 to_glm(const aiVector3D& v) {
    return {v.x, v.y, v.z};
}

Mesh convert(const aiMesh& source) {
    Mesh mesh;
    mesh.vertices.resize(source.mNumVertices);
    for (unsigned i = 0; i < source.mNumVertices; ++i) {
        Vertex& vertex = mesh.vertices[i];
        vertex.position = to_glm(source.mVertices[i]);
        if (source.HasNormals()) vertex.normal = to_glm(source.mNormals[i]);
        if (source.HasTextureCoords(0)) vertex.uv = to_glm(source.mTextureCoords[0][i]);
        if (source.HasVertexColors(0)) vertex.color = glm::make_vec3(&source.mColors[0][i].r);
    }
    for (const aiFace& face : std::span(source.mFaces, source.mNumFaces)) {
        if (face.mNumIndices != 3) continue;
        mesh.indices.insert(mesh.indices.end(), face.mIndices, face.mIndices + 3);
    }
    return mesh;
}

bool has_holes(const base::Picture& picture) {
    return std::ranges::any_of(picture.pixels, [](glm::u8vec4 pixel) { return pixel.a < 128; });
}

/// OBJ keeps a mask in a file of its own, as alpha or as grey.
Texture with_mask(const Texture& color, const base::Picture& mask) {
    const int channel = has_holes(mask) ? 3 : 0;
    base::Picture merged(color ? glm::max(color->size, mask.size) : mask.size, glm::u8vec4(255));
    for (int y = 0; y < merged.size.y; ++y) {
        for (int x = 0; x < merged.size.x; ++x) {
            const auto sample = [&](const base::Picture& picture) {
                const glm::ivec2 at = glm::ivec2(x, y) * picture.size / merged.size;
                return picture.at(at.x, at.y);
            };
            if (color) merged.at(x, y) = sample(*color);
            merged.at(x, y).a = sample(mask)[channel];
        }
    }
    return std::make_shared<base::Picture>(std::move(merged));
}

class MaterialReader {
public:
    MaterialReader(const aiScene& model, const std::filesystem::path& file)
        : model_(model), files_(file) {}

    Material read(const aiMaterial& source) {
        Material material;
        aiColor4D color(0.6f, 0.6f, 0.6f, 1.0f);
        source.Get(AI_MATKEY_COLOR_DIFFUSE, color);
        source.Get(AI_MATKEY_ROUGHNESS_FACTOR, material.roughness);
        material.color = {color.r, color.g, color.b};
        material.texture = texture(source, aiTextureType_DIFFUSE);

        // An emissive factor that scales a texture would make the whole surface glow.
        aiColor3D emission(0.0f);
        if (source.GetTextureCount(aiTextureType_EMISSIVE) == 0) {
            source.Get(AI_MATKEY_COLOR_EMISSIVE, emission);
        }
        material.emission = {emission.r, emission.g, emission.b};

        aiString gltf_mode;
        source.Get(AI_MATKEY_GLTF_ALPHAMODE, gltf_mode);
        const std::string_view mode = gltf_mode.C_Str();
        if (mode == "MASK") {
            float cutoff = 0.5f;
            source.Get(AI_MATKEY_GLTF_ALPHACUTOFF, cutoff);
            material.alpha_cutoff = cutoff / std::max(color.a, 1e-6f);
        } else if (mode != "OPAQUE") {
            if (const Texture mask = texture(source, aiTextureType_OPACITY)) {
                material.texture = with_mask(material.texture, *mask);
            }
            if (material.texture && has_holes(*material.texture)) material.alpha_cutoff = 0.5f;
        }
        return material;
    }

private:
    Texture texture(const aiMaterial& source, aiTextureType type) {
        aiString name;
        if (source.GetTexture(type, 0, &name) != AI_SUCCESS || name.length == 0) return nullptr;
        const aiTexture* embedded = model_.GetEmbeddedTexture(name.C_Str());
        if (embedded == nullptr) return files_.load(name.C_Str());
        Texture& decoded = embedded_[embedded];
        if (!decoded) decoded = std::make_shared<base::Picture>(decode(*embedded, name.C_Str()));
        return decoded;
    }

    static base::Picture decode(const aiTexture& source, const std::string& name) {
        if (source.mHeight == 0) {  // Assimp's sign for a compressed file of mWidth bytes.
            return base::decode_picture(
                {reinterpret_cast<const char*>(source.pcData), source.mWidth},
                "the embedded texture " + name);
        }
        base::Picture picture(glm::ivec2(source.mWidth, source.mHeight));
        const aiTexel* texel = source.pcData;
        for (int y = picture.size.y - 1; y >= 0; --y) {
            for (int x = 0; x < picture.size.x; ++x, ++texel) {
                picture.at(x, y) = {texel->r, texel->g, texel->b, texel->a};
            }
        }
        return picture;
    }

    const aiScene& model_;
    TextureFiles files_;
    std::map<const aiTexture*, Texture> embedded_;
};

void refuse_bad_numbers(const aiScene& model) {
    for (const aiMesh* mesh : std::span(model.mMeshes, model.mNumMeshes)) {
        for (const aiVector3D& position : std::span(mesh->mVertices, mesh->mNumVertices)) {
            if (glm::length(to_glm(position)) < 1e12f) continue;
            throw base::InputError(
                fmt::format("a vertex of '{}' is not a usable number", mesh->mName.C_Str()));
        }
    }
}

const aiScene& read_with_assimp(Assimp::Importer& importer, const std::filesystem::path& file) {
    importer.SetPropertyFloat(AI_CONFIG_PP_GSN_MAX_SMOOTHING_ANGLE, 40.0f);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    const aiScene* model = importer.ReadFile(file.string(), aiProcess_ValidateDataStructure);
    if (model != nullptr) {
        refuse_bad_numbers(*model);  // The steps below would weld them to their neighbours.
        model = importer.ApplyPostProcessing(
            aiProcess_Triangulate | aiProcess_SortByPType | aiProcess_GenSmoothNormals |
            aiProcess_JoinIdenticalVertices | aiProcess_TransformUVCoords);
    }
    if (model != nullptr && model->mRootNode != nullptr) return *model;

    std::string reason(base::trim(importer.GetErrorString()));
    if (reason.find("Invalid accessor without data") != std::string::npos) {
        reason +=
            " (Assimp 5.2.5 cannot read Draco meshes with 32-bit indices: export the model "
            "without Draco compression)";
    }
    throw base::InputError("cannot read the model: " + reason);
}

std::vector<Object> convert(const aiScene& model, const std::filesystem::path& file, Scene& scene) {
    MaterialReader reader(model, file);
    std::map<unsigned, size_t> materials;
    std::map<unsigned, Object> with_triangles;
    for (unsigned i = 0; i < model.mNumMeshes; ++i) {
        Mesh mesh = convert(*model.mMeshes[i]);
        if (mesh.indices.empty()) continue;
        const unsigned material = model.mMeshes[i]->mMaterialIndex;
        if (!materials.contains(material)) {
            materials[material] = scene.add_material(reader.read(*model.mMaterials[material]));
        }
        with_triangles[i] = {.mesh = scene.add_mesh(std::move(mesh)),
                             .material = materials[material]};
    }

    std::vector<Object> objects;
    std::vector<std::pair<const aiNode*, aiMatrix4x4>> pending = {{model.mRootNode, {}}};
    while (!pending.empty()) {
        const aiNode& node = *pending.back().first;
        const aiMatrix4x4 model_from_node = pending.back().second * node.mTransformation;
        pending.pop_back();
        for (const unsigned mesh : std::span(node.mMeshes, node.mNumMeshes)) {
            if (!with_triangles.contains(mesh)) continue;
            Object& object = objects.emplace_back(with_triangles[mesh]);
            object.name = node.mName.C_Str();
            for (int i = 0; i < 16; ++i) {
                object.node_from_object[i / 4][i % 4] = model_from_node[i % 4][i / 4];
            }
        }
        for (const aiNode* child : std::span(node.mChildren, node.mNumChildren)) {
            pending.emplace_back(child, model_from_node);
        }
    }
    if (objects.empty()) throw base::InputError("the model has no triangles");
    return objects;
}

}  // namespace

std::vector<Object> import_model(const std::filesystem::path& file, Scene& scene) {
    try {
        std::error_code ignored;
        if (!std::filesystem::is_regular_file(file, ignored))
            throw base::InputError("no such file");
        Assimp::Importer importer;
        return convert(read_with_assimp(importer, file), file, scene);
    } catch (const base::InputError& error) {
        throw base::InputError(fmt::format("{}: {}", file.string(), error.what()));
    }
}

}  // namespace scene
