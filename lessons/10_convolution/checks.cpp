#include "app/lesson.hpp"
namespace convolution { std::vector<app::Task> tasks() { return {}; } }
