#include "task_file.h"

#include <algorithm>
#include <limits>
#include <map>
#include <vector>

#include "support/text.h"

// Some of toml++'s assertions fail on malformed input that it then goes on to report. Under NDEBUG
// it would have the compiler assume them.
#undef NDEBUG
#define TOML_ASSERT(condition) static_assert(true)
#define TOML_ENABLE_FORMATTERS 0
#define TOML_MAX_NESTED_VALUES 8
#include <toml++/toml.h>

namespace rtjvm::plan {
namespace {

using analysis::Bytes;
using analysis::Collector;
using analysis::CollectorKind;
using analysis::Heap;
using analysis::kMaxTasks;
using analysis::Server;
using analysis::Task;
using analysis::TaskSet;

/// Bounds how deep dotted keys can nest, which toml++ walks by recursion.
constexpr std::size_t kMaxLineBytes = 4096;

[[noreturn]] void fail(const toml::source_region& where, const std::string& message) {
    throw TaskFileError(std::max<std::size_t>(where.begin.line, 1), message);
}

std::string inQuotes(std::string_view text) { return concat({"\"", text, "\""}); }

/// One table of the file. Keys may be in any case.
class Section {
public:
    Section(const toml::node& node, std::string title, const std::vector<std::string>& keys)
        : node_(node), title_(std::move(title)) {
        if (!node.is_table()) {
            fail(node.source(), "expected a table that starts with the line " + title_);
        }
        for (const auto& [key, value] : *node.as_table()) {
            const auto known = std::find_if(keys.begin(), keys.end(), [&](const std::string& name) {
                return equalsIgnoringCase(name, key.str());
            });
            if (known == keys.end()) {
                fail(key.source(), concat({"unknown key ", inQuotes(key.str()), " in ", title_,
                                           "; the keys are ", joined(keys, ", ")}));
            }
            if (!values_.emplace(*known, &value).second) {
                fail(key.source(), concat({*known, " is given twice in ", title_}));
            }
        }
    }

    [[nodiscard]] const toml::node* find(const std::string& key) const {
        const auto value = values_.find(key);
        return value != values_.end() ? value->second : nullptr;
    }

    /// At the key's line, or at the table's if it has no such key.
    [[noreturn]] void refuse(const std::string& key, const std::string& message) const {
        fail((find(key) != nullptr ? *find(key) : node_).source(), message);
    }

    template <class T>
    [[nodiscard]] T required(const std::string& key,
                             std::optional<T> (Section::*read)(const std::string&) const) const {
        const std::optional<T> value = (this->*read)(key);
        if (!value) {
            refuse(key, concat({title_, " has no ", key}));
        }
        return *value;
    }

    [[nodiscard]] std::optional<std::string> text(const std::string& key) const {
        if (find(key) != nullptr && !find(key)->is_string()) {
            refuse(key, key + " must be text in quotes");
        }
        return find(key) != nullptr ? find(key)->value<std::string>() : std::nullopt;
    }

    [[nodiscard]] std::optional<int> integer(const std::string& key) const {
        const auto value = find(key) != nullptr ? find(key)->value<int>() : std::nullopt;
        if (find(key) != nullptr && (!value || find(key)->is_boolean())) {
            refuse(key, key + " must be a whole number of at most nine digits, without quotes");
        }
        return value;
    }

    [[nodiscard]] std::optional<Nanoseconds> time(const std::string& key) const {
        return quantity<Nanoseconds>(key, "5ms", parseTime);
    }

    [[nodiscard]] std::optional<Nanoseconds> positiveTime(const std::string& key) const {
        const std::optional<Nanoseconds> value = time(key);
        if (value == 0) {
            refuse(key, key + " must be more than zero");
        }
        return value;
    }

    [[nodiscard]] std::optional<Bytes> size(const std::string& key) const {
        return quantity<Bytes>(key, "100KB", [](std::string_view text) {
            return parseSize(text, BareNumber::kRefused);
        });
    }

private:
    template <class T>
    std::optional<T> quantity(const std::string& key, std::string_view example,
                              T (*parse)(std::string_view)) const {
        const toml::node* value = find(key);
        if (value == nullptr) {
            return std::nullopt;
        }
        if (value->is_number() && value->value<double>() == 0.0) {
            return 0;
        }
        if (!value->is_string()) {
            refuse(key,
                   concat({key, value->is_number() ? " has no unit" : " is not a quantity",
                           ": write a number and a unit in quotes, such as ", inQuotes(example)}));
        }
        try {
            return parse(value->as_string()->get());
        } catch (const std::invalid_argument& error) {
            refuse(key, concat({key, " ", error.what()}));
        }
    }

    const toml::node& node_;
    std::string title_;
    std::map<std::string, const toml::node*> values_;
};

Heap readHeap(const toml::node& node) {
    const Section section(node, "[heap]", {"size", "static_live"});
    const Heap heap{section.required("size", &Section::size),
                    section.size("static_live").value_or(0)};
    if (heap.size == 0) {
        section.refuse("size", "size must be more than zero");
    }
    return heap;
}

CollectorKind readKind(const Section& section) {
    const std::string name = section.text("kind").value_or(nameOf(Collector{}.kind));
    std::vector<std::string> names;
    for (const CollectorKind kind : {CollectorKind::kConcurrentCopy, CollectorKind::kMarkCompact,
                                     CollectorKind::kIncremental}) {
        if (equalsIgnoringCase(replaced(replaced(trim(name), '_', '-'), ' ', '-'), nameOf(kind))) {
            return kind;
        }
        names.emplace_back(nameOf(kind));
    }
    section.refuse("kind", concat({"unknown collector kind ", inQuotes(name), "; the kinds are ",
                                   joined(names, ", ")}));
}

Collector readCollector(const toml::node& node, CollectorCost cost, bool hasServer) {
    const Section section(node, "[collector]", {"kind", "wcet", "period"});
    const Collector collector{readKind(section), section.positiveTime("wcet").value_or(0),
                              section.positiveTime("period")};
    if (collector.cost == 0 && cost == CollectorCost::kRequired) {
        section.refuse("wcet",
                       "[collector] has no wcet; give the cost of one cycle, or measure it with "
                       "--calibrate");
    }
    if (collector.period && hasServer) {
        section.refuse("period", "the collector cannot have a period when a [server] runs it");
    }
    return collector;
}

Server readServer(const toml::node& node) {
    const Section section(node, "[server]", {"budget", "period", "reserve"});
    const Server server{section.required("budget", &Section::positiveTime),
                        section.required("period", &Section::positiveTime),
                        section.size("reserve")};
    if (server.budget > server.period) {
        section.refuse("budget", "the server's budget is longer than its period");
    }
    return server;
}

void readMemory(const Section& file, CollectorCost cost, TaskSet& set) {
    if (const toml::node* heap = file.find("heap")) {
        set.heap = readHeap(*heap);
    }
    if (const toml::node* server = file.find("server")) {
        set.server = readServer(*server);
    }
    if (const toml::node* collector = file.find("collector")) {
        set.collector = readCollector(*collector, cost, set.server.has_value());
    } else if (set.heap && cost == CollectorCost::kOptional) {
        set.collector.emplace();
    } else if (set.heap || set.server) {
        file.refuse(set.heap ? "heap" : "server",
                    "there is no [collector]; add one with its kind and wcet, or use --calibrate");
    }
    if (set.collector && !set.heap && (!set.server || set.collector->cost == 0)) {
        file.refuse("collector", "there is no [heap]; add one with its size");
    }
    if (set.heap && set.server && set.server->reserve > set.heap->size) {
        file.refuse("server", "the server's reserve is larger than the heap");
    }
}

Task readTask(const Section& section, std::size_t index) {
    const Task task{
        .name = section.text("name").value_or("task " + std::to_string(index + 1)),
        .period = section.required("period", &Section::positiveTime),
        .cost = section.required("wcet", &Section::positiveTime),
        .ownDeadline = section.positiveTime("deadline"),
        .blocking = section.time("blocking").value_or(0),
        .allocates = section.size("allocates").value_or(0),
        .priority = section.integer("priority"),
    };
    if (trim(task.name).empty()) {
        section.refuse("name", "name must not be empty");
    }
    return task;
}

void linkConsumers(const std::vector<Section>& sections, std::vector<Task>& tasks) {
    std::map<std::string, std::size_t> indices;
    for (std::size_t index = 0; index < tasks.size(); ++index) {
        if (!indices.emplace(tasks[index].name, index).second) {
            sections[index].refuse("name", "two tasks are named " + inQuotes(tasks[index].name));
        }
    }
    for (std::size_t index = 0; index < tasks.size(); ++index) {
        const std::optional<std::string> name = sections[index].text("consumer");
        if (!name) {
            continue;
        }
        if (!indices.contains(*name)) {
            sections[index].refuse("consumer", concat({"unknown consumer ", inQuotes(*name),
                                                       ": no task has that name"}));
        }
        if (indices[*name] == index) {
            sections[index].refuse("consumer", "a task cannot be its own consumer; leave it out");
        }
        tasks[index].consumer = indices[*name];
    }
}

std::vector<Task> readTasks(const Section& file) {
    const toml::node* node = file.find("task");
    if (node != nullptr && !node->is_array()) {
        file.refuse("task", "each task starts with the line [[task]], with two pairs of brackets");
    }
    if (node == nullptr || node->as_array()->empty()) {
        file.refuse("task", "there are no tasks; each starts with the line [[task]]");
    }
    const std::vector<std::string> keys{"name",     "period",   "wcet",     "allocates",
                                        "consumer", "deadline", "blocking", "priority"};
    std::vector<Section> sections;
    std::vector<Task> tasks;
    for (const toml::node& entry : *node->as_array()) {
        if (tasks.size() == kMaxTasks) {
            fail(entry.source(), "a plan can have at most " + std::to_string(kMaxTasks) + " tasks");
        }
        tasks.push_back(readTask(sections.emplace_back(entry, "[[task]]", keys), tasks.size()));
        if (tasks.back().priority.has_value() != tasks.front().priority.has_value()) {
            sections.back().refuse("priority", "give every task a priority, or none");
        }
    }
    linkConsumers(sections, tasks);
    return tasks;
}

/// The commonest slip, `period = 5ms`, gets a puzzling message from a TOML parser.
std::string hintFor(std::string_view line) {
    const std::size_t equals = line.find('=');
    if (equals == std::string_view::npos) {
        return "";
    }
    const std::string_view value = trim(split(line.substr(equals + 1), '#').front());
    if (value.starts_with("\u201c")) {
        return "; use straight quotes";
    }
    const bool bare = !value.empty() && value.find_first_of("\"'[{") == std::string_view::npos;
    return bare ? "; put the value in quotes: " + inQuotes(value) : "";
}

toml::table parseToml(const std::string& text) {
    const std::vector<std::string_view> lines = split(text, '\n');
    for (std::size_t index = 0; index < lines.size(); ++index) {
        if (lines[index].size() > kMaxLineBytes) {
            throw TaskFileError(
                index + 1, "a line can have at most " + std::to_string(kMaxLineBytes) + " bytes");
        }
    }
    try {
        return toml::parse(text);
    } catch (const toml::parse_error& error) {
        const auto line = std::clamp<std::size_t>(error.source().begin.line, 1, lines.size());
        throw TaskFileError(line, concat({error.description(), hintFor(lines[line - 1])}));
    }
}

}  // namespace

TaskSet parseTaskFile(std::string_view bytes, CollectorCost cost) {
    const toml::table document = parseToml(decodeText(bytes));
    const Section file(document, "the file", {"heap", "collector", "server", "task"});
    TaskSet set;
    readMemory(file, cost, set);
    set.tasks = readTasks(file);
    return set;
}

}  // namespace rtjvm::plan
