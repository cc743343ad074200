// Lesson 6: percentage-closer filtering. The chapter is docs/06_pcf.md, and your tasks are in
// pcf.glsl and pcf.cpp.

#include "05_light_types/fitted_map.hpp"
#include "06_pcf/pcf.hpp"
#include "course.hpp"

namespace pcf {
namespace {

struct Settings : app::Settings {
    const int& map_size =
        integer("map_size", 2048, {16, 8192, true}, "Texels along one side of the map");
    const std::string& filter =
        choice("filter", {"tent", "box"}, "How the taps are placed and weighed");
    const int& radius = integer("radius", 1, {0, 15}, "The kernel is 2 * radius + 1 texels wide");
    const std::string& bias =
        choice("bias", {"plane", "normal", "none"}, "What keeps the outer taps off the surface");
    const float& slope_bias =
        number("slope_bias", 1.5f, {0, 8}, "As in lesson 4, for the texels within one tap");
};

class Lesson : public app::Lesson {
public:
    explicit Lesson(const Settings& settings) : settings_(settings) {}

    void draw(app::Frame& frame) override {
        map_.draw(frame, settings_.map_size, settings_.slope_bias);

        const app::Pass pass = frame.picture_pass();
        gl::Program& program = settings_.filter == "box" ? box_ : tent_;
        program.use();
        map_.fit().upload(program);
        program.set("radius", settings_.radius);
        program.set("follows_plane", settings_.bias == "plane");
        program.set("normal_offset",
                    settings_.bias == "normal" ? static_cast<float>(settings_.radius) : 0.1f);
        map_.bind_comparing(1, settings_.filter == "box" ? GL_NEAREST : GL_LINEAR);
        map_.bind_plain(2);
        frame.geometry.draw();
    }

    void show_map() override { map_.show(); }

private:
    const Settings& settings_;
    light_types::FittedMap map_;
    gl::Program box_{"surface.vert", "06_pcf/box.frag"};
    gl::Program tent_{"surface.vert", "06_pcf/tent.frag"};
};

app::LessonInfo describe() {
    return {
        .name = "06_pcf",
        .title = "Percentage-closer filtering",
        .code = app::code_of<Settings, Lesson>(),
        .light_kinds = {scene::LightKind::sun, scene::LightKind::spot},
    };
}

}  // namespace
}  // namespace pcf

int main(int argc, char** argv) {
    return app::run(argc, argv, pcf::describe());
}
