#include "window/session.hpp"

#include <fmt/core.h>

namespace window {
namespace {

/// The window's picture is about this wide. It matters only to a camera that is fitted.
constexpr float usual_aspect = 1.38f;

template <typename Value>
Value& hold(scene::Path<Value>& path, float time) {
    path.keys = {{0.0f, path.at(time)}};
    return path.keys[0].value;
}

/// As one word for a POSIX shell.
std::string quoted(const std::string& text) {
    std::string result = "'";
    for (const char letter : text) result += letter == '\'' ? "'\\''" : std::string(1, letter);
    return result + "'";
}

}  // namespace

Session::Session(const app::LessonInfo& lesson, const app::Options& flags,
                 app::Settings& its_settings)
    : info(lesson),
      options(flags),
      settings(its_settings),
      scene_name(flags.setup.scene.empty() ? lesson.scene : flags.setup.scene),
      stage(make_stage(lesson, load_scene(lesson, flags.setup), flags.setup, usual_aspect)),
      view(flags.view()),
      side_by_side(flags.side_by_side),
      overlays(flags.overlays),
      time(flags.setup.time.value_or(0.0f)),
      is_measuring(lesson.measures_live) {}

void Session::show(const app::Setup& setup) {
    settings.reset(setup.settings);
    view = setup.view.empty() ? "shaded" : setup.view;
    side_by_side.clear();
    if (!setup.scene.empty() || !setup.camera.empty() || !setup.lights.empty()) restage(setup);
}

void Session::open_scene(const std::string& name) {
    restage(name == options.setup.scene ? options.setup : app::Setup{.scene = name});
}

void Session::restage(const app::Setup& setup) {
    const std::string name = setup.scene.empty() ? info.scene : setup.scene;
    try {
        stage = make_stage(info, name == scene_name ? stage.scene : load_scene(info, setup), setup,
                           usual_aspect);
        scene_name = name;
        time = setup.time.value_or(0.0f);
        notice.clear();
    } catch (const base::InputError& error) {
        notice = error.what();
    }
}

scene::Camera& Session::hold_camera() {
    return hold(stage.camera, time);
}

scene::Light& Session::hold_light(size_t index) {
    return hold(stage.lights[index], time);
}

std::string Session::flags() const {
    const scene::Shot shot = stage.shot(time, {1, 1}, app::Settings{});
    std::string text = fmt::format("--scene {} --camera {} --fov {}", quoted(scene_name),
                                   camera_spec(shot.camera), shot.camera.fov_degrees);
    for (const scene::Light& light : shot.lights) text += " --light " + light_spec(light);
    text += fmt::format(" --time {} --view {}", time, view);
    for (const app::Setting& setting : settings.all()) {
        if (setting.value == setting.default_value) continue;
        text += fmt::format(" --set {}={}", setting.name, app::to_text(setting.value));
    }
    return text;
}

}  // namespace window
