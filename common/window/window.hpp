// The window and its event loop, through GLFW.
#pragma once

#include "app/options.hpp"

namespace window {

/// Returns when the window is closed, with exit code 1 if a shader is broken at that moment.
int run_window(const app::LessonInfo& info, const app::Options& options, app::Settings& settings);

}  // namespace window
