#include "base/files.hpp"

#include <fmt/core.h>

#include <bit>
#include <fstream>
#include <random>

#include "base/error.hpp"
#include "base/paths.hpp"

namespace base {
namespace {

namespace fs = std::filesystem;

void append_utf8(std::string& text, char32_t code) {
    if (code < 0x80) {
        text += static_cast<char>(code);
        return;
    }
    const int tail = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>((0xFF80U >> tail) | (code >> (6 * tail)));
    for (int i = tail - 1; i >= 0; --i) text += static_cast<char>(0x80 | ((code >> (6 * i)) & 63));
}

bool is_utf8(std::string_view bytes) {
    int owed = 0;
    for (const char byte : bytes) {
        const int ones = std::countl_one(static_cast<unsigned char>(byte));
        if ((owed > 0) != (ones == 1) || ones > 4) return false;
        owed = ones > 1 ? ones - 1 : std::max(owed - 1, 0);
    }
    return owed == 0;
}

std::string from_utf16(std::string_view bytes, bool big_endian) {
    const auto unit = [&](size_t at) -> char32_t {
        const auto first = static_cast<unsigned char>(bytes[at]);
        const auto second = static_cast<unsigned char>(bytes[at + 1]);
        return big_endian ? first << 8 | second : second << 8 | first;
    };
    std::string text;
    for (size_t at = 0; at + 1 < bytes.size(); at += 2) {
        char32_t code = unit(at);
        if (code >= 0xD800 && code < 0xDC00 && at + 3 < bytes.size()) {
            at += 2;
            code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
        }
        append_utf8(text, code);
    }
    return text;
}

std::string to_utf8(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE")) return from_utf16(bytes.substr(2), false);
    if (bytes.starts_with("\xFE\xFF")) return from_utf16(bytes.substr(2), true);
    // Without a mark, UTF-16 still shows itself: the first letter is ASCII, so half of it is zero.
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return from_utf16(bytes, bytes[0] == 0);
    }
    while (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
    if (is_utf8(bytes)) return std::string(bytes);
    std::string text;
    for (const char byte : bytes) append_utf8(text, static_cast<unsigned char>(byte));
    return text;
}

bool write_in_place(const fs::path& file, std::string_view bytes) {
    std::ofstream stream(file, std::ios::binary);
    stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    stream.close();
    return stream.good();
}

}  // namespace

std::string read_bytes(const fs::path& file) {
    constexpr std::uintmax_t largest = 1U << 30;
    std::error_code error;
    const std::uintmax_t size = fs::file_size(file, error);
    if (error) throw InputError(fmt::format("cannot read {}: {}", file.string(), error.message()));
    if (size > largest) throw InputError(fmt::format("{} is larger than 1 GiB", file.string()));

    std::string bytes(size, '\0');
    std::ifstream stream(file, std::ios::binary);
    if (!stream.read(bytes.data(), static_cast<std::streamsize>(size))) {
        throw InputError(fmt::format("cannot read {}", file.string()));
    }
    return bytes;
}

std::string read_text(const fs::path& file) {
    return decode_text(read_bytes(file));
}

std::string decode_text(std::string_view bytes) {
    std::string text;
    char previous = 0;
    for (const char letter : to_utf8(bytes)) {
        if (letter != '\n' || previous != '\r') text += letter == '\r' ? '\n' : letter;
        previous = letter;
    }
    return text;
}

void write_file(const fs::path& file, std::string_view bytes) {
    std::error_code error;
    const fs::file_status status = fs::symlink_status(file, error);
    if (fs::exists(status) && !fs::is_regular_file(status)) {
        // A link, pipe or device must be written through: renaming would replace it.
        if (write_in_place(file, bytes)) return;
    } else {
        if (file.has_parent_path()) fs::create_directories(file.parent_path(), error);
        fs::path draft = file;
        draft += fmt::format(".{:x}.part", std::random_device{}());
        if (write_in_place(draft, bytes)) {
            fs::rename(draft, file, error);
            if (!error) return;
        }
        fs::remove(draft, error);
    }
    throw InputError(fmt::format("cannot write {}", file.string()));
}

std::string display_name(const fs::path& file) {
    const fs::path inside = file.lexically_normal().lexically_relative(course_root());
    return (inside.empty() || *inside.begin() == ".." ? file : inside).generic_string();
}

}  // namespace base
