#include "scene/load.hpp"

#include <fmt/core.h>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/paths.hpp"
#include "base/text.hpp"
#include "scene/model.hpp"
#include "scene/scene_file.hpp"

namespace scene {
namespace {

namespace fs = std::filesystem;

fs::path scene_folder() {
    return base::course_root() / "assets" / "scenes";
}

fs::path find_scene(const std::string& name) {
    const std::vector<std::string> known = built_in_scenes();
    if (std::ranges::find(known, name) != known.end()) return scene_folder() / (name + ".json");
    std::error_code ignored;
    if (name.find_first_of("./\\") == std::string::npos && !fs::is_regular_file(name, ignored)) {
        throw base::InputError(base::unknown_name("scene", name, known) + ", or name a file");
    }
    return name;
}

}  // namespace

std::vector<std::string> built_in_scenes() {
    std::vector<std::string> names;
    std::error_code ignored;
    for (const auto& entry : fs::directory_iterator(scene_folder(), ignored)) {
        if (entry.path().extension() == ".json") names.push_back(entry.path().stem().string());
    }
    std::ranges::sort(names);
    return names;
}

Scene load_scene(const std::string& name_or_file) {
    const fs::path file = find_scene(name_or_file);
    Scene scene{.name = file.stem().string()};
    if (base::lower_case(file.extension().string()) == ".json") {
        scene = parse_scene(base::read_text(file), file);
    } else {
        scene.objects = import_model(file, scene);
    }

    const auto refuse = [&](const std::string& reason) {
        throw base::InputError(fmt::format("{}: {}", file.string(), reason));
    };
    if (scene.objects.empty()) refuse("the scene has no objects");
    if (scene.triangle_count() > 50'000'000) refuse("the scene has more than 50 million triangles");
    const float radius = scene.pose(0.0f).bounds.radius();
    if (!(radius > 1e-9f && radius < 1e13f)) {
        refuse(fmt::format("a scene that measures {} across cannot be drawn", 2.0f * radius));
    }
    return scene;
}

}  // namespace scene
