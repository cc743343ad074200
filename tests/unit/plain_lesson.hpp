// A lesson with no technique, on which the framework is tested.
#pragma once

#include "course.hpp"

struct PlainSettings : app::Settings {
    const int& size = integer("size", 64, {16, 128}, "A whole number");
    const float& bias = number("bias", 0.1f, {-1, 1}, "A number");
    const bool& cull = toggle("cull", false, "A switch");
    const std::string& mode = choice("mode", {"fast", "exact"}, "A choice");
};

class PlainLesson : public app::Lesson {
public:
    explicit PlainLesson(const PlainSettings& settings) {
        glTextureStorage2D(map_.id(), 3, GL_RG16F, settings.size, settings.size);
    }

    void draw(app::Frame& frame) override {
        ++frames_drawn;
        frame.count_map(map_);
        {
            const app::Pass pass = frame.shadow_pass();
            glEnable(GL_RASTERIZER_DISCARD);  // The end of the pass must undo this.
            program_.use();
            frame.look_through(frame.camera_viewpoint());
            frame.geometry.draw();
        }
        const app::Pass pass = frame.picture_pass();
        frame.geometry.draw();
    }
    void show_map() override {}

    static inline int frames_drawn = 0;

private:
    gl::Texture map_ = gl::create_texture(GL_TEXTURE_2D, "map");
    gl::Program program_{"surface.vert", "unshadowed.frag"};
};

inline app::LessonInfo plain_lesson() {
    return {
        .name = "00_plain", .title = "Plain", .code = app::code_of<PlainSettings, PlainLesson>()};
}
