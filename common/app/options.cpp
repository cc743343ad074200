#include "app/options.hpp"

#include <fmt/core.h>
#include <CLI/CLI.hpp>

#include "base/error.hpp"
#include "base/text.hpp"

namespace app {
namespace {

using base::InputError;

double number_between(const std::string& flag, const std::string& text, double low, double high,
                      bool is_whole) {
    const std::optional<double> number = base::parse_number(text);
    if (!number || *number < low || *number > high ||
        (is_whole && *number != std::floor(*number))) {
        throw InputError(fmt::format("{} needs a {}number from {:g} to {:g}, not '{}'", flag,
                                     is_whole ? "whole " : "", low, high, text));
    }
    return *number;
}

glm::ivec2 parse_size(const std::string& text) {
    const std::vector<std::string> sides = base::split(base::lower_case(text), 'x');
    if (sides.size() != 2)
        throw InputError(fmt::format("--size needs WIDTHxHEIGHT, not '{}'", text));
    const auto side = [&](const std::string& number) {
        return static_cast<int>(
            number_between("--size " + text + ": each side", number, 1, 8192, true));
    };
    return {side(sides[0]), side(sides[1])};
}

void require_known(const std::string& what, const std::string& name,
                   const std::vector<std::string>& known) {
    if (std::ranges::find(known, name) == known.end()) {
        throw InputError(fmt::format("--{}: {}", what, base::unknown_name(what, name, known)));
    }
}

/// Declares flags whose values arrive as text, so that every message about them is our own.
class Flags {
public:
    explicit Flags(const std::string& title) : cli_(title) {
        cli_.allow_extras();
        cli_.get_formatter()->column_width(32);
    }

    using Take = std::function<void(const std::string&)>;

    /// `take` is called each time the flag is given.
    void value(const std::string& name, const std::string& form, const std::string& help,
               const Take& take) {
        const auto take_all = [name, take](const CLI::results_t& values) {
            for (const std::string& text : values) {
                if (text.empty() || text.starts_with("--"))
                    throw InputError(name + " needs a value");
                take(text);
            }
            return true;
        };
        cli_.add_option(name, take_all, help)->type_name(form)->take_all()->group(group);
        names_.push_back(name);
    }

    void text(const std::string& name, const std::string& form, const std::string& help,
              std::string& into) {
        value(name, form, help, [&into](const std::string& text) { into = text; });
    }

    template <typename Number, typename Into>
    void number(const std::string& name, const std::string& form, const std::string& help,
                Range range, Into& into) {
        value(name, form, help, [name, range, &into](const std::string& text) {
            into = static_cast<Number>(
                number_between(name, text, range.low, range.high, std::is_integral_v<Number>));
        });
    }

    void toggle(const std::string& name, const std::string& help,
                const std::function<void()>& take) {
        cli_.add_flag_callback(name, take, help)->group(group);
        names_.push_back(name);
    }

    /// Returns false after it has printed the help.
    bool parse(int argc, const char* const* argv) {
        try {
            cli_.parse(argc, argv);
        } catch (const CLI::CallForHelp&) {
            fmt::print("{}", cli_.help());
            return false;
        } catch (const CLI::ParseError& error) {
            throw InputError(error.what());
        }
        for (const std::string& extra : cli_.remaining()) {
            const std::string unknown =
                base::unknown_name("flag", extra.substr(0, extra.find('=')), names_);
            throw InputError(unknown.substr(0, unknown.rfind("; choose")) +
                             "; --help lists the flags");
        }
        return true;
    }

    std::string group;  ///< The heading in --help of the flags declared next. Empty hides them.

private:
    CLI::App cli_;
    std::vector<std::string> names_;
};

void declare_picture_flags(Flags& flags, const LessonInfo& info, Options& options) {
    Setup& setup = options.setup;
    flags.group = "What to show";
    flags.text("--scene", "NAME|FILE", "A built-in scene, a scene file or a model", setup.scene);
    flags.text("--camera", "ex,ey,ez,tx,ty,tz", "Eye and target, or the name of a scene's camera",
               setup.camera);
    flags.number<float>("--fov", "DEG", "Vertical field of view", {0.1, 179}, setup.fov);
    flags.value("--light", "SPEC", "sun:dx,dy,dz or spot:x,y,z,tx,ty,tz,CONE or point:x,y,z,RANGE",
                [&](const std::string& spec) { setup.lights.push_back(spec); });
    flags.number<float>("--time", "SECONDS", "The moment of the animation", {-1e6, 1e6},
                        setup.time);
    flags.value("--set", "KEY=VALUE", "Any setting of the panel",
                [&](const std::string& assignment) { setup.settings.push_back(assignment); });
    flags.value("--view", "NAME", base::join(base::names_of(info.all_views()), ", "),
                [&](const std::string& name) {
                    require_known("view", name, base::names_of(info.all_views()));
                    setup.view = name;
                });
    flags.value("--preset", "NAME", "A prepared experiment; several stand side by side",
                [&](const std::string& name) {
                    const std::vector<Preset> presets = info.all_presets();
                    require_known("preset", name, base::names_of(presets));
                    options.side_by_side.push_back(*base::find_named(presets, name));
                });
    flags.value("--overlay", "map|frustum", "The map as an inset, or the light's frustum",
                [&](const std::string& name) {
                    require_known("overlay", name, {"map", "frustum"});
                    (name == "map" ? options.overlays.map : options.overlays.frustum) = true;
                });
    flags.value("--size", "WxH", "Of the picture, or of the window",
                [&](const std::string& text) { options.size = parse_size(text); });
    flags.number<int>("--samples", "N", "For anti-aliasing (default 8)", {1, 256}, options.samples);
}

void declare_action_flags(Flags& flags, const LessonInfo& info, Options& options) {
    const auto choose = [&options](Mode mode) { return [&options, mode] { options.mode = mode; }; };
    flags.group = "Without a window";
    flags.toggle("--headless", "No window; each flag of this group implies it",
                 choose(Mode::headless));
    flags.text("--screenshot", "FILE.png", "Save the view, without panels", options.screenshot);
    flags.text("--report", "FILE.json", "Save times, counters and errors, or the grades",
               options.report);
    flags.number<int>("--frames", "N", "Frames to time after a warm-up (default 3)", {1, 1e6},
                      options.frames);

    flags.group = "Tasks";
    flags.toggle("--check", "Grade the tasks", choose(Mode::check));
    flags.value("--task", "ID", "Grade only this one", [&](const std::string& id) {
        std::vector<std::string> ids;
        for (const Task& task : info.tasks) ids.push_back(task.id);
        require_known("task", id, ids);
        options.tasks.push_back(id);
    });
    flags.number<double>("--time-limit", "SECONDS", "For each check (default 10)", {0.1, 3600},
                         options.time_limit_seconds);
    flags.text("--task-dir", "DIR", "Read the shaders that hold tasks from here", options.task_dir);
    flags.text("--evidence-dir", "DIR", "Save the pictures of failed checks here",
               options.evidence_dir);

    flags.group = "Information";
    flags.toggle("--list-settings", "Names, values and ranges", choose(Mode::list_settings));
    flags.toggle("--list-presets", "Names and captions", choose(Mode::list_presets));
    flags.text("--print-shader", "NAME", "A shader with its includes resolved", options.shader);

    flags.group = "";
    flags.toggle("--check-worker", "", choose(Mode::check_worker));
}

}  // namespace

std::optional<Options> parse_options(int argc, const char* const* argv, const LessonInfo& info) {
    Options options{.program = argv[0]};
    Flags flags(info.name + ": " + info.title);
    declare_picture_flags(flags, info, options);
    declare_action_flags(flags, info, options);
    if (!flags.parse(argc, argv)) return std::nullopt;

    if (options.side_by_side.size() == 1) {
        options.setup = options.side_by_side[0].setup.with(options.setup);
        options.side_by_side.clear();
    } else if (!options.side_by_side.empty()) {
        Setup shared = options.side_by_side[0].setup;  // Panes differ only in view and settings.
        shared.view.clear();
        shared.settings.clear();
        options.setup = shared.with(options.setup);
    }

    const bool wants_output =
        !options.screenshot.empty() || !options.report.empty() || options.frames;
    if (options.mode == Mode::window && wants_output) options.mode = Mode::headless;
    if (options.mode == Mode::window && !options.tasks.empty()) options.mode = Mode::check;
    if (!options.shader.empty()) options.mode = Mode::print_shader;
    if (std::error_code ignored;
        !options.task_dir.empty() && !std::filesystem::is_directory(options.task_dir, ignored)) {
        throw InputError("--task-dir " + options.task_dir + ": no such folder");
    }
    return options;
}

}  // namespace app
