// The panel at the left of the window.
#pragma once

#include "check/measure.hpp"
#include "window/task_panel.hpp"

namespace window {

/// What the viewer has measured, for the panel to show.
struct Readout {
    std::vector<app::PassTime> passes;
    std::vector<float> frame_ms;  ///< Of the last frames that were drawn, oldest first.
    app::Counters counters;
    std::vector<app::Plot> plots;
    std::optional<check::Errors> errors;
    /// Earlier errors of this same shot, as other settings gave them.
    std::vector<check::Errors> earlier_errors;
};

/// Colours, spacing and the font, for a display with this many pixels to a point.
void set_up_style(float pixels_per_point);

void draw_panel(Session& session, TaskPanel& tasks, const Readout& readout, glm::vec2 size);

}  // namespace window
