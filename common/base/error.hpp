// The errors that end a program. Each carries a message for the user and an exit code.
#pragma once

#include <cstdio>
#include <stdexcept>
#include <string>

namespace base {

enum ExitCode { exit_done = 0, exit_failed = 1, exit_bad_input = 2, exit_no_opengl = 3 };

class Error : public std::runtime_error {
public:
    Error(ExitCode code, const std::string& message) : std::runtime_error(message), code_(code) {}
    ExitCode exit_code() const { return code_; }

private:
    ExitCode code_;
};

/// A file, flag or value that cannot be used. The message names it.
struct InputError : Error {
    explicit InputError(const std::string& message) : Error(exit_bad_input, message) {}
};

/// No window, or no OpenGL 4.5.
struct ContextError : Error {
    explicit ContextError(const std::string& message) : Error(exit_no_opengl, message) {}
};

inline void warn(const std::string& message) {
    std::fprintf(stderr, "warning: %s\n", message.c_str());
}

}  // namespace base
