// Where the course's own files are, whichever directory a program was started from.
#pragma once

#include <filesystem>

namespace base {

std::filesystem::path course_root();
std::filesystem::path build_root();
std::filesystem::path font_file();

}  // namespace base
