#include "window/window.hpp"

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>
#include <imgui.h>

#include "app/context.hpp"
#include "window/viewer.hpp"

namespace window {
namespace {

class ImGuiOnWindow {
public:
    explicit ImGuiOnWindow(GLFWwindow* window) {
        glm::ivec2 points(1);
        glm::ivec2 pixels(1);
        glfwGetWindowSize(window, &points.x, &points.y);
        glfwGetFramebufferSize(window, &pixels.x, &pixels.y);
        ImGui::CreateContext();
        set_up_style(std::max(static_cast<float>(pixels.x) / static_cast<float>(points.x), 1.0f));
        ImGui_ImplGlfw_InitForOpenGL(window, true);
        ImGui_ImplOpenGL3_Init("#version 450 core");
    }
    ImGuiOnWindow(const ImGuiOnWindow&) = delete;
    ImGuiOnWindow& operator=(const ImGuiOnWindow&) = delete;
    ~ImGuiOnWindow() {
        ImGui_ImplOpenGL3_Shutdown();
        ImGui_ImplGlfw_Shutdown();
        ImGui::DestroyContext();
    }
};

glm::vec3 fly_keys(GLFWwindow* window) {
    const auto axis = [window](int less, int more) {
        return static_cast<float>(glfwGetKey(window, more) - glfwGetKey(window, less));
    };
    return {axis(GLFW_KEY_A, GLFW_KEY_D), axis(GLFW_KEY_Q, GLFW_KEY_E),
            axis(GLFW_KEY_W, GLFW_KEY_S)};
}

void close_on_escape(GLFWwindow* window, int key, int /*scancode*/, int action, int /*modifiers*/) {
    if (key == GLFW_KEY_ESCAPE && action == GLFW_PRESS && !ImGui::GetIO().WantTextInput) {
        glfwSetWindowShouldClose(window, GLFW_TRUE);
    }
}

}  // namespace

int run_window(const app::LessonInfo& info, const app::Options& options, app::Settings& settings) {
    Session session(info, options, settings);
    const app::WindowContext context(info.name + ": " + info.title,
                                     options.size.value_or(glm::ivec2(1360, 740)));
    GLFWwindow* window = context.window();
    glfwSwapInterval(1);
    glfwSetKeyCallback(window, close_on_escape);  // ImGui passes the keys on.
    const ImGuiOnWindow imgui(window);
    Viewer viewer(session);

    while (glfwWindowShouldClose(window) == GLFW_FALSE) {
        // An idle window still wakes now and then, to notice saved shaders and finished checks.
        glfwWaitEventsTimeout(viewer.is_busy() ? 0.001 : 0.1);
        ImGui_ImplOpenGL3_NewFrame();
        ImGui_ImplGlfw_NewFrame();
        ImGui::NewFrame();
        viewer.update(0, fly_keys(window));
        ImGui::Render();
        ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
        glfwSwapBuffers(window);
    }
    return gl::Program::errors().empty() ? base::exit_done : base::exit_failed;
}

}  // namespace window
