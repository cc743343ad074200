// Lesson 8: variance shadow maps. The chapter is docs/08_variance.md.

#include "01_light_view/map_tools.hpp"
#include "08_variance/filterable_map.hpp"
#include "08_variance/variance.hpp"
#include "course.hpp"

namespace variance {
namespace {

struct Settings : app::Settings {
    const int& map_size =
        integer("map_size", 1024, {16, 8192, true}, "Texels along one side of the map");
    const int& radius = integer("radius", 3, {0, 15}, "The blur is 2 * radius + 1 texels wide");
    const bool& mipmaps = toggle("mipmaps", false, "Filter distant shadows through mipmaps");
    const float& min_variance =
        number("min_variance", 2e-7f, {0, 0.001, true}, "Covers the rounding of the moments");
    const float& bleed_cutoff =
        number("bleed_cutoff", 0.2f, {0, 0.99}, "Visibility below this becomes 0");
};

class Lesson : public app::Lesson {
public:
    explicit Lesson(const Settings& settings) : settings_(settings) {}

    void draw(app::Frame& frame) override {
        const light_types::LightFit fit =
            light_types::fit_light(frame.light(), frame.pose(), settings_.map_size);
        map_.keep_up_to_date(settings_.map_size, GL_RG32F, settings_.mipmaps);
        map_.draw(frame, fit, moments_, glm::vec4(1.0f));
        {
            const app::Pass pass = frame.pass("prefilter");
            blur_.apply(map_.texture(), settings_.radius);
            frame.count_scratch(blur_.scratch());
            if (settings_.mipmaps) enable_mipmaps(map_.texture(), 1.0f);
        }

        const app::Pass pass = frame.picture_pass();
        shading_.use();
        fit.upload(shading_);
        shading_.set("min_variance", settings_.min_variance);
        shading_.set("bleed_cutoff", settings_.bleed_cutoff);
        glBindTextureUnit(1, map_.texture().id());
        frame.geometry.draw();
    }

    void show_map() override { display_.show_raw(map_.texture()); }

private:
    const Settings& settings_;
    FilterableMap map_;
    Blur blur_;
    light_view::MapDisplay display_;
    gl::Program moments_{"08_variance/caster.vert", "08_variance/moments.frag"};
    gl::Program shading_{"surface.vert", "08_variance/shade.frag"};
};

app::LessonInfo describe() {
    return {
        .name = "08_variance",
        .title = "Variance shadow maps",
        .code = app::code_of<Settings, Lesson>(),
        .light_kinds = {scene::LightKind::sun, scene::LightKind::spot},
    };
}

}  // namespace
}  // namespace variance

int main(int argc, char** argv) {
    return app::run(argc, argv, variance::describe());
}
