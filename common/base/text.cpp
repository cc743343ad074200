#include "base/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <numeric>

#include "base/error.hpp"

namespace base {
namespace {

size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), size_t{0});
    for (const char letter : a) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= b.size(); ++j) {
            const size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

}  // namespace

std::string_view trim(std::string_view text) {
    const size_t first = text.find_first_not_of(" \t\r\n");
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1);
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    }
    return lower;
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    while (true) {
        const size_t end = text.find(separator);
        parts.emplace_back(text.substr(0, end));
        if (end == std::string_view::npos) return parts;
        text.remove_prefix(end + 1);
    }
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string joined;
    for (size_t i = 0; i < parts.size(); ++i) {
        if (i > 0) joined += separator;
        joined += parts[i];
    }
    return joined;
}

std::optional<double> parse_number(std::string_view text) {
    text = trim(text);
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    double value = 0.0;
    const char* const last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data(), last, value);
    if (error != std::errc{} || end != last || !std::isfinite(value)) return std::nullopt;
    return value;
}

std::vector<float> parse_numbers(std::string_view text, size_t count, std::string_view form) {
    constexpr double largest = 1e12;  // Squares of coordinates must still fit a float.
    std::vector<float> numbers;
    for (const std::string& part : split(text, ',')) {
        const std::optional<double> number = parse_number(part);
        if (!number || std::abs(*number) > largest) {
            throw InputError(fmt::format("'{}' is not a usable number; write {}", part, form));
        }
        numbers.push_back(static_cast<float>(*number));
    }
    if (numbers.size() != count) {
        throw InputError(
            fmt::format("found {} numbers and need {}; write {}", numbers.size(), count, form));
    }
    return numbers;
}

std::string unknown_name(std::string_view what, std::string_view name,
                         const std::vector<std::string>& known) {
    const std::string unknown = fmt::format("unknown {} '{}'", what, name);
    if (known.empty()) return unknown + "; there are none here";

    const auto distance = [lower = lower_case(name)](const std::string& other) {
        return edit_distance(lower, other);
    };
    const std::string& nearest = *std::ranges::min_element(known, {}, distance);
    const bool is_close = distance(nearest) <= std::min<size_t>(3, nearest.size() / 2);
    const std::string guess = is_close ? fmt::format(" (did you mean '{}'?)", nearest) : "";
    return fmt::format("{}{}; choose from {}", unknown, guess, join(known, ", "));
}

std::string percent(double share) {
    const double value = 100.0 * share;
    const int decimals = value >= 9.95 || value == 0.0 ? 0 : value >= 0.995 ? 1 : 2;
    return fmt::format("{:.{}f}%", value, decimals);
}

}  // namespace base
