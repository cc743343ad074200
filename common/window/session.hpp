// What the window shows at this moment. The panel and the controls change it; the viewer draws it.
#pragma once

#include "app/options.hpp"

namespace window {

struct Session {
    /// Loads the scene, and needs no OpenGL. Throws an InputError.
    Session(const app::LessonInfo& lesson, const app::Options& flags, app::Settings& its_settings);

    const app::LessonInfo& info;
    const app::Options& options;
    app::Settings& settings;

    std::string scene_name;
    app::Stage stage;
    std::string view;
    std::vector<app::Preset> side_by_side;
    app::Overlays overlays;
    float time = 0.0f;
    bool is_playing = false;
    bool is_measuring = false;
    bool shows_panel = true;
    std::string notice;  ///< Why the last request could not be met.

    /// Shows a preset: its view and settings, and its scene, camera and lights if it names them.
    void show(const app::Setup& setup);
    /// Loads a scene with its own camera and lights.
    void open_scene(const std::string& name);

    /// Each takes the camera or light off its path, so that the user can move it.
    scene::Camera& hold_camera();
    scene::Light& hold_light(size_t index);

    /// The flags that would open what is shown now.
    std::string flags() const;

private:
    void restage(const app::Setup& setup);
};

}  // namespace window
