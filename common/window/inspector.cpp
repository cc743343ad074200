#include "window/inspector.hpp"

#include <fmt/core.h>

namespace window {
namespace {

std::string verdict(float visibility) {
    if (visibility >= 1.0f) return "lit";
    if (visibility <= 0.0f) return "in shadow";
    return fmt::format("{:.0f}% lit", 100.0f * visibility);
}

}  // namespace

const check::Truth* LiveTruth::request(const app::SharedScene& scene, const scene::Shot& shot) {
    if (running_.valid() &&
        running_.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        latest_ = running_.get();
    }
    if (latest_.scene == scene && latest_.shot == shot) return latest_.truth.get();
    if (!running_.valid()) {
        running_ = std::async(std::launch::async, [this, scene, shot] {
            return Result{scene, shot, cache_.truth(scene, shot)};
        });
    }
    return nullptr;
}

base::Image<glm::vec4> Inspector::draw(const app::Pane& pane, scene::Shot shot,
                                       app::Output output) {
    const app::ScopedSettings scope(settings_, pane.settings);
    settings_.adjust(shot);
    // Only the `light` view sees other points than the camera does.
    return renderer_.read(shot, pane.view == "light" ? "light" : "visibility", output);
}

Inspector::Readings& Inspector::read(const app::Pane& pane, const scene::Shot& shot) {
    Readings& readings = panes_[{pane.area.corner.x, pane.area.corner.y}];
    if (readings.visibility.empty()) {
        readings.visibility = base::channel(draw(pane, shot, app::Output::visibility), 0);
    }
    return readings;
}

const check::Errors& Inspector::errors(const app::Pane& pane, const scene::Shot& shot,
                                       const check::Truth& truth) {
    Readings& readings = read(pane, shot);
    if (!readings.errors) readings.errors = check::measure(truth, readings.visibility);
    return *readings.errors;
}

std::string Inspector::describe(const app::Pane& pane, const scene::Shot& shot, glm::ivec2 pixel,
                                const check::Truth* truth) {
    if (pane.view == "shadow-map") return "";
    Readings& readings = read(pane, shot);
    if (readings.probes.empty()) {
        readings.probes = draw(pane, shot, app::Output::probe);
    }

    const glm::vec4 probe = readings.probes.at(pixel.x, pixel.y);
    if (probe == glm::vec4(0.0f, 0.0f, 0.0f, 1.0f)) return "sky";  // As the target was cleared.
    std::string text;
    if (probe != glm::vec4(-1.0f)) {  // NO_PROBE
        text = fmt::format("map ({:.4f}, {:.4f})    reference {:.6f}    stored {:.6f}    ", probe.x,
                           probe.y, probe.z, probe.w);
    }
    const std::string yours = verdict(readings.visibility.at(pixel.x, pixel.y));
    if (truth == nullptr || pane.view == "light") return text + yours;
    const check::TruthPixel& traced = truth->at(pixel.x, pixel.y);
    if (!traced.is_reached) return text + "no light reaches it";
    return fmt::format("{}{}, truly {}", text, yours, verdict(traced.visibility));
}

}  // namespace window
