// The file of --trace, in the Trace Event format.

#include <string>

#include "support/files.h"
#include "support/text.h"
#include "vm/report/writers.h"
#include "vm/sched/dispatcher.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

/// The format counts in microseconds. Three decimals keep every nanosecond.
std::string traceTime(Nanos time) {
    const std::string fraction = std::to_string(kMicrosecond + time % kMicrosecond);
    return std::to_string(time / kMicrosecond) + "." + fraction.substr(1);
}

std::string trackNumber(Track track) { return std::to_string(static_cast<std::uint32_t>(track)); }

std::string shapeFields(const TraceEvent& event, const std::string& track) {
    switch (event.shape) {
        case TraceEvent::Shape::kSpan: return R"("ph":"X","dur":)" + traceTime(event.duration);
        case TraceEvent::Shape::kInstant: return R"("ph":"i","s":"t")";
        // Asynchronous, because they need not nest with the stretches in which a thread runs.
        case TraceEvent::Shape::kBegin: return R"("ph":"b","id":)" + track;
        case TraceEvent::Shape::kEnd: return R"("ph":"e","id":)" + track;
        case TraceEvent::Shape::kCounter: break;
    }
    return R"("ph":"C")";
}

/// Written by hand, as there may be millions. A label's texts are the VM's own and need no escapes.
void appendEvent(std::string& text, const TraceEvent& event) {
    const TraceLabel& label = *event.label;
    const std::string track = trackNumber(event.track);
    text.append(",\n{\"name\":\"").append(label.name).append(R"(","cat":")").append(label.category);
    text.append(R"(","pid":1,"tid":)").append(track).append(R"(,"ts":)");
    text.append(traceTime(event.start)).append(",").append(shapeFields(event, track));
    if (label.argument != nullptr) {
        text.append(R"(,"args":{")").append(label.argument).append("\":");
        text.append(std::to_string(event.value)).append("}");
    }
    text.append("}");
}

std::string nameEvent(const char* kind, Track track, const std::string& name) {
    return concat({R"({"name":")", kind, R"(","ph":"M","pid":1,"tid":)", trackNumber(track),
                   R"(,"args":{"name":)", jsonString(name), "}}"});
}

}  // namespace

void writeTrace(Vm& vm, AtomicFile& file) {
    const Trace& trace = vm.scheduler().trace();
    std::string text = R"({"displayTimeUnit":"ns","otherData":{"dropped_events":)" +
                       std::to_string(trace.dropped()) + "},\"traceEvents\":[\n" +
                       nameEvent("process_name", Track::kCollector, "rtjvm") + ",\n" +
                       nameEvent("thread_name", Track::kCollector, "collector");
    for (const ThreadRecord& record : vm.scheduler().dispatcher().threads().records()) {
        text += ",\n" + nameEvent("thread_name", record.track, record.name);
    }
    for (const TraceEvent& event : trace.events()) {
        appendEvent(text, event);
        if (text.size() > kMebibyte) {
            file.write(text);
            text.clear();
        }
    }
    file.write(text + "\n]}\n");
}

}  // namespace rtjvm
