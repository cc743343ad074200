// A setting is declared once, and that gives its slider, its tooltip, --set and its report entry:
//
//     struct Settings : app::Settings {
//         const int& map_size = integer("map_size", 1024, {16, 8192}, "Texels along one side");
//     };
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace scene {
struct Shot;
}

namespace app {

struct Range {
    double low = 0.0;
    double high = 1.0;
    bool is_logarithmic = false;  ///< How the slider divides its length.
};

struct Setting {
    using Value = std::variant<bool, int, float, std::string>;

    std::string name;
    std::string help;
    Value value;
    Value default_value;
    Range range;                       ///< Of a number.
    std::vector<std::string> choices;  ///< Of a text.
};

/// A value as --set reads it.
std::string to_text(const Setting::Value& value);

class Settings {
public:
    using Snapshot = std::vector<Setting::Value>;

    Settings() = default;
    Settings(const Settings&) = delete;  // A copy's references would point into the original.
    Settings& operator=(const Settings&) = delete;
    virtual ~Settings() = default;

    /// Lets settings change what is true, such as the size of the light.
    virtual void adjust(scene::Shot& /*shot*/) const {}

    /// Takes "name=value". Throws an InputError that says what would have been right.
    void set(std::string_view assignment);
    /// Back to the defaults, then the assignments.
    void reset(const std::vector<std::string>& assignments = {});

    Snapshot snapshot() const;
    void restore(const Snapshot& snapshot);

    /// The text of --list-settings.
    std::string describe() const;

    std::deque<Setting>& all() { return settings_; }
    const std::deque<Setting>& all() const { return settings_; }

protected:
    // Each returns a reference that always holds the setting's current value.
    const bool& toggle(std::string name, bool value, std::string help);
    const int& integer(std::string name, int value, Range range, std::string help);
    const float& number(std::string name, float value, Range range, std::string help);
    /// The first choice is the default.
    const std::string& choice(std::string name, std::vector<std::string> choices, std::string help);

private:
    template <typename Type>
    const Type& add(std::string name, Type value, std::string help, Range range = {});

    std::deque<Setting> settings_;  // A deque never moves what it holds.
};

/// Changes settings until the end of the scope.
class ScopedSettings {
public:
    ScopedSettings(Settings& settings, const std::vector<std::string>& assignments)
        : settings_(settings), before_(settings.snapshot()) {
        for (const std::string& assignment : assignments) settings.set(assignment);
    }
    ScopedSettings(const ScopedSettings&) = delete;
    ScopedSettings& operator=(const ScopedSettings&) = delete;
    ~ScopedSettings() { settings_.restore(before_); }

private:
    Settings& settings_;
    Settings::Snapshot before_;
};

}  // namespace app
