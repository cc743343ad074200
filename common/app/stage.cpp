#include "app/stage.hpp"

#include <fmt/core.h>

#include "base/error.hpp"
#include "base/text.hpp"
#include "scene/load.hpp"

namespace app {
namespace {

using base::InputError;
using LightPath = scene::Path<scene::Light>;

/// Runs `action`, and names the flag in an InputError that it throws.
template <typename Action>
auto blame(std::string_view flag, std::string_view value, Action action) {
    try {
        return action();
    } catch (const InputError& error) {
        throw InputError(fmt::format("{} {}: {}", flag, value, error.what()));
    }
}

scene::Path<scene::Camera> given_camera(const scene::Scene& scene, const std::string& text) {
    if (const auto* named = base::find_named(scene.cameras, text)) return named->path;
    if (text.find(',') == std::string::npos) {
        throw InputError(base::unknown_name("camera", text, base::names_of(scene.cameras)) +
                         ", or write ex,ey,ez,tx,ty,tz");
    }
    const auto n = base::parse_numbers(text, 6, "ex,ey,ez,tx,ty,tz");
    const scene::Camera camera{{n[0], n[1], n[2]}, {n[3], n[4], n[5]}};
    validate(camera);
    return {.keys = {{0.0f, camera}}};
}

scene::Path<scene::Camera> choose_camera(const scene::Scene& scene, const Setup& setup,
                                         float aspect) {
    scene::Path<scene::Camera> path;
    if (!setup.camera.empty()) {
        path = blame("--camera", setup.camera, [&] { return given_camera(scene, setup.camera); });
    } else if (!scene.cameras.empty()) {
        path = scene.cameras.front().path;
    } else {
        const float fov = setup.fov.value_or(scene::Camera{}.fov_degrees);
        path.keys[0].value = scene::fit_camera(scene.pose(0.0f).bounds, fov, aspect);
    }
    for (auto& key : path.keys) key.value.fov_degrees = setup.fov.value_or(key.value.fov_degrees);
    return path;
}

bool teaches(const LessonInfo& info, scene::LightKind kind) {
    return std::ranges::find(info.light_kinds, kind) != info.light_kinds.end();
}

std::string refusal(const LessonInfo& info, scene::LightKind kind) {
    std::vector<std::string> taught;
    for (const scene::LightKind other : info.light_kinds) taught.push_back(kind_name(other));
    return fmt::format("lesson {} does not teach {} lights, only {}", info.name, kind_name(kind),
                       base::join(taught, " and "));
}

std::vector<LightPath> given_lights(const LessonInfo& info, const std::vector<std::string>& specs) {
    std::vector<LightPath> lights;
    for (const std::string& spec : specs) {
        blame("--light", spec, [&] {
            const scene::Light light = scene::parse_light(spec);
            if (!teaches(info, light.kind)) throw InputError(refusal(info, light.kind));
            if (lights.size() == info.most_lights) {
                throw InputError(fmt::format("one light too many: lesson {} takes at most {}",
                                             info.name, info.most_lights));
            }
            lights.push_back({.keys = {{0.0f, light}}});
        });
    }
    return lights;
}

std::vector<LightPath> choose_lights(const LessonInfo& info, const scene::Scene& scene,
                                     const Setup& setup) {
    if (!setup.lights.empty()) return given_lights(info, setup.lights);
    if (scene.lights.empty()) {
        return {{.keys = {{0.0f, scene::fit_light(scene.pose(0.0f).bounds, info.light_kinds[0])}}}};
    }

    // A scene may offer lights of several kinds, so that it serves every lesson.
    std::vector<LightPath> lights;
    for (const LightPath& light : scene.lights) {
        if (teaches(info, light.keys[0].value.kind)) lights.push_back(light);
    }
    if (lights.empty()) {
        throw InputError(fmt::format("{}: {}; give one with --light", setup.scene,
                                     refusal(info, scene.lights[0].keys[0].value.kind)));
    }
    lights.resize(std::min(lights.size(), info.most_lights));
    return lights;
}

}  // namespace

scene::Shot Stage::shot(float time, glm::ivec2 size) const {
    scene::Shot shot{.camera = camera.at(time), .time = time, .size = size};
    for (const LightPath& light : lights) shot.lights.push_back(light.at(time));
    return shot;
}

SharedScene load_scene(const LessonInfo& info, const Setup& setup) {
    return std::make_shared<scene::Scene>(
        scene::load_scene(setup.scene.empty() ? info.scene : setup.scene));
}

Stage make_stage(const LessonInfo& info, SharedScene scene, const Setup& setup, float aspect) {
    Stage stage{std::move(scene)};
    stage.camera = choose_camera(*stage.scene, setup, aspect);
    stage.lights = choose_lights(info, *stage.scene, setup);
    return stage;
}

const check::RayTracer& TruthCache::tracer(const SharedScene& scene, float time) {
    if (scene != scene_ || !tracer_ || tracer_->time() != time) {
        tracer_.emplace(*scene, time);
        scene_ = scene;
        truth_.reset();
    }
    return *tracer_;
}

std::shared_ptr<const check::Truth> TruthCache::truth(const SharedScene& scene,
                                                      const scene::Shot& shot) {
    const check::RayTracer& rays = tracer(scene, shot.time);
    if (!truth_ || shot != shot_) {
        truth_ = std::make_shared<check::Truth>(check::trace_truth(rays, shot));
        shot_ = shot;
    }
    return truth_;
}

}  // namespace app
