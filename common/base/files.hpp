// Whole files in and out. Every failure is an InputError that names the file.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace base {

std::string read_bytes(const std::filesystem::path& file);

/// The file as UTF-8 with \n line ends, however an editor saved it: see `decode_text`.
std::string read_text(const std::filesystem::path& file);

/// Accepts UTF-8 with or without a byte-order mark, UTF-16, and else takes the bytes as Latin-1.
std::string decode_text(std::string_view bytes);

/// Writes beside the file and renames, so that a failure never leaves half a file. Creates folders.
void write_file(const std::filesystem::path& file, std::string_view bytes);

/// A path as messages show it: relative to the course's root if it lies inside.
std::string display_name(const std::filesystem::path& file);

}  // namespace base
