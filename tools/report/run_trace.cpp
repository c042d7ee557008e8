#include "report/run_trace.h"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <map>
#include <nlohmann/json.hpp>

#include "support/files.h"

namespace rtjvm::report {
namespace {

constexpr std::int64_t kCollectorTrack = 0;

/// The members of an event that matter here. "args" gives a thread's name or a counter's value.
struct TraceRecord {
    std::string phase;
    std::string category;
    std::string name;
    std::string textArgument;
    double numberArgument = 0;
    Nanoseconds start = 0;
    Nanoseconds duration = 0;
    std::int64_t track = 0;
};

class RunTraceBuilder {
public:
    void add(const TraceRecord& event) {
        const Interval span{event.start, event.start + event.duration};
        run_.duration = std::max(run_.duration, span.end);
        if (event.phase == "M" && event.name == "thread_name") {
            lanes_[event.track].name = event.textArgument;
        } else if (event.phase == "C" && event.name == "free memory") {
            run_.freeMemory.push_back({static_cast<double>(event.start), event.numberArgument});
        } else if (event.category == "deadline" && event.name.find("miss") != std::string::npos) {
            lanes_[event.track].deadlineMisses.push_back(event.start);
        } else if (event.phase == "X" && event.category == "thread") {
            lanes_[event.track].spans.push_back(span);
        } else if (event.phase == "X" && event.category == "gc" && event.name == "pause") {
            run_.pauses.push_back(span);
        }
    }

    RunTrace finish(std::string name) {
        const auto byStart = [](Interval left, Interval right) { return left.start < right.start; };
        run_.name = std::move(name);
        std::sort(run_.pauses.begin(), run_.pauses.end(), byStart);
        lanes_[kCollectorTrack] = {"collector pauses", run_.pauses};
        for (auto& [track, lane] : lanes_) {
            std::sort(lane.spans.begin(), lane.spans.end(), byStart);
            std::sort(lane.deadlineMisses.begin(), lane.deadlineMisses.end());
            if (track == kCollectorTrack || !lane.spans.empty() || !lane.deadlineMisses.empty()) {
                run_.lanes.push_back(std::move(lane));
            }
        }
        return std::move(run_);
    }

private:
    RunTrace run_;
    std::map<std::int64_t, Lane> lanes_;
};

/// Gathers each event's members as the parser meets them, so that no document is ever built.
class TraceEventHandler final : public nlohmann::json::json_sax_t {
public:
    explicit TraceEventHandler(RunTraceBuilder& builder) : builder_(builder) {}

    bool start_object(std::size_t /*size*/) override {
        if (++depth_ == kEventDepth) {
            event_ = {};
        }
        return true;
    }

    bool end_object() override {
        if (depth_-- == kEventDepth) {
            builder_.add(event_);
        }
        return true;
    }

    bool key(string_t& name) override {
        key_ = name;
        return true;
    }

    bool string(string_t& text) override {
        if (depth_ > kEventDepth) {
            event_.textArgument = text;
        } else if (key_ == "ph") {
            event_.phase = text;
        } else if (key_ == "cat") {
            event_.category = text;
        } else if (key_ == "name") {
            event_.name = text;
        }
        return true;
    }

    bool number_float(double value, const string_t& /*text*/) override { return number(value); }
    bool number_integer(std::int64_t value) override { return number(static_cast<double>(value)); }
    bool number_unsigned(std::uint64_t value) override {
        return number(static_cast<double>(value));
    }

    bool null() override { return true; }
    bool boolean(bool /*value*/) override { return true; }
    bool binary(binary_t& /*value*/) override { return true; }
    bool start_array(std::size_t /*size*/) override { return true; }
    bool end_array() override { return true; }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::json::exception& /*error*/) override {
        return false;
    }

private:
    static constexpr int kEventDepth = 2;

    bool number(double value) {
        if (depth_ > kEventDepth) {
            event_.numberArgument = value;
        } else if (key_ == "ts") {
            event_.start = std::llround(value * kMicrosecond);
        } else if (key_ == "dur") {
            event_.duration = std::llround(value * kMicrosecond);
        } else if (key_ == "tid") {
            event_.track = std::llround(value);
        }
        return true;
    }

    RunTraceBuilder& builder_;
    TraceRecord event_;
    std::string key_;
    int depth_ = 0;
};

}  // namespace

RunTrace readTrace(std::string name, const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    if (!file) {
        throwFileError("read", path);
    }
    RunTraceBuilder builder;
    TraceEventHandler handler(builder);
    if (!nlohmann::json::sax_parse(file, &handler)) {
        throw std::runtime_error(path + " is not a whole trace");
    }
    return builder.finish(std::move(name));
}

}  // namespace rtjvm::report
