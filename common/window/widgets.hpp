// Small additions to Dear ImGui. Text always goes in as an argument, never as a format.
#pragma once

#include <imgui.h>

#include <string>
#include <vector>

namespace window {

// The error view's orange and blue, the blue lightened for a dark background.
inline const ImVec4 orange(0.90f, 0.62f, 0.0f, 1.0f);
inline const ImVec4 blue(0.34f, 0.71f, 0.91f, 1.0f);
inline const ImVec4 grey(0.62f, 0.64f, 0.68f, 1.0f);

inline void paragraph(const std::string& text, const ImVec4& color = {1.0f, 1.0f, 1.0f, 1.0f}) {
    ImGui::PushStyleColor(ImGuiCol_Text, color);
    ImGui::TextWrapped("%s", text.c_str());
    ImGui::PopStyleColor();
}

/// For the item that was added last.
inline void tooltip(const std::string& text) {
    if (text.empty() || !ImGui::IsItemHovered() || ImGui::IsItemActive()) return;
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(24.0f * ImGui::GetFontSize());
    ImGui::TextUnformatted(text.c_str());
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

/// A drop-down list. Returns the index of the name that was just picked, or -1.
inline int pick(const char* label, const std::string& current,
                const std::vector<std::string>& names,
                const std::vector<std::string>& tooltips = {}) {
    int picked = -1;
    if (!ImGui::BeginCombo(label, current.c_str(), ImGuiComboFlags_HeightLarge)) return picked;
    for (size_t i = 0; i < names.size(); ++i) {
        ImGui::PushID(static_cast<int>(i));
        if (ImGui::Selectable(names[i].c_str(), names[i] == current)) picked = static_cast<int>(i);
        if (i < tooltips.size()) tooltip(tooltips[i]);
        ImGui::PopID();
    }
    ImGui::EndCombo();
    return picked;
}

}  // namespace window
