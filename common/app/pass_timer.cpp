#include "app/pass_timer.hpp"

#include "base/text.hpp"

namespace app {

void PassTimer::begin(std::string_view name) {
    current_.push_back({{std::string(name)}});
    if (!uses_queries_) {
        glFinish();
        stopwatch_ = {};
        return;
    }
    if (spare_queries_.empty())
        spare_queries_.push_back(gl::create_query(GL_TIME_ELAPSED, "pass time"));
    current_.back().query = std::move(spare_queries_.back());
    spare_queries_.pop_back();
    glBeginQuery(GL_TIME_ELAPSED, current_.back().query.id());
}

void PassTimer::end() {
    if (uses_queries_) {
        glEndQuery(GL_TIME_ELAPSED);
    } else {
        glFinish();
        current_.back().time.milliseconds = stopwatch_.milliseconds();
    }
}

void PassTimer::end_frame() {
    in_flight_.push_back(std::exchange(current_, {}));
    latest();
}

bool PassTimer::has_arrived(const FrameTimes& frame) const {
    GLint is_available = GL_TRUE;
    if (uses_queries_ && !frame.empty()) {
        glGetQueryObjectiv(frame.back().query.id(), GL_QUERY_RESULT_AVAILABLE, &is_available);
    }
    return is_available == GL_TRUE;
}

const std::vector<PassTime>& PassTimer::latest() {
    for (; !in_flight_.empty() && has_arrived(in_flight_.front()); in_flight_.pop_front()) {
        latest_.clear();
        for (auto& [time, query] : in_flight_.front()) {
            if (query) {
                GLuint64 nanoseconds = 0;
                glGetQueryObjectui64v(query.id(), GL_QUERY_RESULT, &nanoseconds);
                time.milliseconds = 1e-6 * static_cast<double>(nanoseconds);
                spare_queries_.push_back(std::move(query));
            }
            if (PassTime* same = base::find_named(latest_, time.name)) {
                same->milliseconds += time.milliseconds;
            } else {
                latest_.push_back(time);
            }
        }
    }
    return latest_;
}

}  // namespace app
