// The inside of the window, without a window system. programs/test_window.py drives the real one.

#include <imgui.h>

#include "plain_lesson.hpp"
#include "support.hpp"
#include "window/hints.hpp"
#include "window/viewer.hpp"

namespace {

class Viewer : public GlTest {
protected:
    Viewer() {
        ImGui::CreateContext();
        window::set_up_style(2.0f);
        ImGui::GetIO().Fonts->Build();
        session.shows_panel = false;
        session.view = "visibility";
    }
    ~Viewer() override { ImGui::DestroyContext(); }

    /// One turn in a window of this many points, on a screen that starts out red.
    base::Picture turn(glm::ivec2 points, int pixels_per_point) {
        screen.write(base::Picture(glm::max(points * pixels_per_point, 1), red));
        ImGui::GetIO().DisplaySize = ImVec2(points.x, points.y);
        ImGui::GetIO().DisplayFramebufferScale = ImVec2(pixels_per_point, pixels_per_point);
        ImGui::NewFrame();
        viewer.update(screen.framebuffer(), glm::vec3(0.0f));
        ImGui::Render();
        return screen.read_picture();
    }

    static constexpr glm::u8vec4 red{255, 0, 0, 255};
    app::LessonInfo info = plain_lesson();
    app::Options options;
    PlainSettings settings;
    window::Session session{info, options, settings};
    window::Viewer viewer{session};
    gl::Target screen{GL_RGBA8, "screen"};
};

TEST_F(Viewer, FillsAFramebufferOfTwiceTheWindowsSize) {
    const base::Picture doubled = turn({100, 60}, 2);
    EXPECT_EQ(std::ranges::count(doubled.pixels, red), 0);
    EXPECT_EQ(doubled.pixels, turn({200, 120}, 1).pixels);
}

TEST_F(Viewer, SurvivesBeingMinimisedAndTiny) {
    const base::Picture before = turn({80, 60}, 1);
    session.shows_panel = true;
    for (const glm::ivec2 size :
         {glm::ivec2(0), glm::ivec2(50, 0), glm::ivec2(1), glm::ivec2(3, 2)})
        turn(size, 1);
    session.shows_panel = false;
    EXPECT_EQ(turn({80, 60}, 1).pixels, before.pixels);
}

TEST_F(Viewer, DrawsAgainOnlyWhenSomethingHasChanged) {
    turn({80, 60}, 1);
    const int drawn = PlainLesson::frames_drawn;
    turn({80, 60}, 1);
    EXPECT_EQ(PlainLesson::frames_drawn, drawn);
    settings.set("cull=true");
    turn({80, 60}, 1);
    EXPECT_EQ(PlainLesson::frames_drawn, drawn + 1);
}

TEST_F(Viewer, ASceneThatCannotBeOpenedLeavesTheOldOne) {
    session.open_scene("absent.obj");
    EXPECT_TRUE(contains(session.notice, "absent.obj"));
    EXPECT_EQ(session.stage.scene->name, "still_life");
}

TEST(Controls, OrbitKeepsItsDistanceAndNeverPassesThePole) {
    scene::Camera camera{{0, 1, 3}, {0, 1, 0}};
    window::orbit(camera, {glm::radians(90.0f), 0.0f});
    EXPECT_LT(glm::distance(camera.eye, {3, 1, 0}), 1e-5f);
    window::orbit(camera, {0.0f, 3.0f});
    EXPECT_NEAR(glm::distance(camera.eye, camera.target), 3.0f, 1e-5f);
    EXPECT_GT(camera.eye.x, 0.0f);
}

TEST(Hints, ComeFromTheirOwnTaskOnly) {
    const std::string chapter =
        "### Task 1.1: A\n<details><summary>Hint 1</summary>\n\nUse\n`this`.\n\n</details>\n"
        "<details><summary>Hint 2</summary>\n\n```cpp\na;\nb;\n```\n\n</details>\n"
        "### Task 1.10: B\n<details><summary>Hint 1</summary>\nOther\n</details>\n";
    EXPECT_EQ(window::find_hints(chapter, "1.1"),
              (std::vector<std::string>{"Use this.", "a;\nb;"}));
}

}  // namespace
