#include "scene/texture_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <optional>

#include "base/error.hpp"
#include "base/picture.hpp"
#include "base/text.hpp"

namespace scene {
namespace {

namespace fs = std::filesystem;

std::string unescape_uri(const std::string& text) {
    std::string plain;
    for (size_t i = 0; i < text.size(); ++i) {
        unsigned code = 0;
        const char* digits = &text[i] + 1;
        const bool is_escape = text[i] == '%' && i + 2 < text.size() &&
                               std::from_chars(digits, digits + 2, code, 16).ptr == digits + 2;
        plain += is_escape ? static_cast<char>(code) : text[i];
        if (is_escape) i += 2;
    }
    return plain;
}

std::optional<fs::path> find_in_any_case(fs::path folder, const fs::path& name) {
    std::error_code ignored;
    for (const fs::path& part : name) {
        fs::path next = folder / part;
        if (!fs::exists(next, ignored)) {
            for (const auto& entry : fs::directory_iterator(folder, ignored)) {
                const std::string candidate = entry.path().filename().string();
                if (base::lower_case(candidate) == base::lower_case(part.string())) next = entry;
            }
        }
        folder = next;
    }
    return fs::is_regular_file(folder, ignored) ? std::optional(folder) : std::nullopt;
}

}  // namespace

std::shared_ptr<const base::Picture> TextureFiles::load(const std::string& name) {
    const auto [entry, is_new] = loaded_.try_emplace(name);
    if (!is_new) return entry->second;

    std::string slashed = name;
    std::ranges::replace(slashed, '\\', '/');
    // The bare name comes last: exporters often keep a folder of the artist's machine.
    for (const fs::path& candidate :
         {fs::path(slashed), fs::path(unescape_uri(slashed)), fs::path(slashed).filename()}) {
        if (const auto file = find_in_any_case(fs::absolute(owner_).parent_path(), candidate)) {
            entry->second = std::make_shared<base::Picture>(base::load_picture(*file));
            return entry->second;
        }
    }
    base::warn(
        fmt::format("{}: the texture '{}' is missing; drawing without it", owner_.string(), name));
    return nullptr;
}

}  // namespace scene
