// The image files that models and scene files name.
#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <string>

#include "base/image.hpp"

namespace scene {

class TextureFiles {
public:
    /// Names are relative to the folder of `owner`, the file that holds them.
    explicit TextureFiles(std::filesystem::path owner) : owner_(std::move(owner)) {}

    /// Forgives backslashes, %20 and the wrong letter case. A missing file gives a warning and
    /// null; one that is there but is no image throws an InputError.
    std::shared_ptr<const base::Picture> load(const std::string& name);

private:
    std::filesystem::path owner_;
    std::map<std::string, std::shared_ptr<const base::Picture>> loaded_;
};

}  // namespace scene
