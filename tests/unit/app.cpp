#include "app/compositor.hpp"
#include "plain_lesson.hpp"
#include "scene/scene_file.hpp"
#include "support.hpp"

namespace {

TEST(Settings, ReferencesFollowSetResetAndScopes) {
    PlainSettings settings;
    settings.reset({"size=128", "bias=-0.5", "cull=On", "mode=exact"});
    EXPECT_EQ(std::tie(settings.size, settings.bias, settings.cull, settings.mode),
              std::make_tuple(128, -0.5f, true, "exact"));
    {
        const app::ScopedSettings scope(settings, {"mode=fast"});
        EXPECT_EQ(settings.mode, "fast");
    }
    EXPECT_EQ(settings.mode, "exact");
    settings.reset();
    EXPECT_EQ(settings.size, 64);
}

TEST(Settings, BadValuesSayWhatWouldBeRight) {
    PlainSettings settings;
    const std::pair<const char*, const char*> cases[] = {
        {"size=129", "whole number from 16 to 128"},
        {"size=20.5", "whole number"},
        {"bias=nan", "from -1 to 1"},
        {"cull=2", "true or false"},
        {"mode=slow", "one of fast, exact"},
        {"size", "size=VALUE"},
        {"sise=20", "did you mean 'size'"}};
    for (const auto& [assignment, message] : cases) {
        EXPECT_TRUE(contains(error_of([&, text = assignment] { settings.set(text); }), message));
    }
}

TEST(Panes, DoNotOverlapAndStayInside) {
    for (size_t count = 2; count <= 7; ++count) {
        const auto panes = app::arrange_panes(plain_lesson(), "shaded",
                                              std::vector<app::Preset>(count), {301, 200});
        ASSERT_EQ(panes.size(), count);
        for (const app::Pane& pane : panes) {
            const glm::ivec2 last = pane.area.corner + pane.area.size - 1;
            EXPECT_TRUE((app::Rect{{0, 0}, {301, 200}}.contains(last)));
            EXPECT_EQ(std::ranges::count_if(
                          panes, [&](const app::Pane& p) { return p.area.contains(last); }),
                      1);
        }
    }
}

TEST_F(GlTest, BothKindsOfTimerAddUpPassesOfOneName) {
    for (const bool uses_queries : {false, true}) {
        app::PassTimer timer(uses_queries);
        for (const char* name : {"a", "b", "a"}) {
            timer.begin(name);
            timer.end();
        }
        timer.end_frame();
        glFinish();
        ASSERT_EQ(timer.latest().size(), 2U);
        EXPECT_EQ(timer.latest()[1].name, "b");
    }
}

class Rendering : public GlTest {
protected:
    /// A floor that fills the picture, lit by nothing but its own glow.
    void show_floor(const std::string& emission) {
        renderer.set_scene(std::make_shared<scene::Scene>(scene::parse_scene(
            R"({"version": 1, "sky": {"ambient": 0},
                "materials": {"m": {"emission": )" +
                emission + R"(}},
                "objects": [{"shape": "sheet", "size": [9, 9], "material": "m"}]})",
            "test.json")));
    }

    PlainSettings settings;
    app::Renderer renderer{plain_lesson(), settings};
    scene::Shot shot{
        {{0, 1, 0}, {0, 0, 0}}, {scene::parse_light("spot:0,-1,0,0,0,0,90")}, 0, {20, 10}};
};

TEST_F(Rendering, CountersAreExact) {
    show_floor("[0, 0, 0]");
    renderer.draw(shot, {.counts_fragments = true});
    EXPECT_EQ(renderer.counters().shadow_triangles, 2U);
    EXPECT_EQ(renderer.counters().shadow_texels, 64U * 64);
    EXPECT_EQ(renderer.counters().shadow_bytes, 4U * (64 * 64 + 32 * 32 + 16 * 16));
    EXPECT_EQ(renderer.counters().lighting_computations, 200U);
}

TEST_F(Rendering, DarkColoursReachTheScreenAsTheSameSrgb) {
    show_floor("\"#604020\"");
    EXPECT_EQ(renderer.draw(shot, {}).read_picture().at(3, 3), glm::u8vec4(0x60, 0x40, 0x20, 255));
}

TEST_F(Rendering, ALightBehindTheSurfaceDoesNotReachIt) {
    show_floor("[0, 0, 0]");
    EXPECT_EQ(renderer.visibility(shot).at(10, 5), 0.0f);
    shot.camera.eye.y = -1;
    EXPECT_EQ(renderer.visibility(shot).at(10, 5), 1.0f);
}

}  // namespace
