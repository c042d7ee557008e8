#include "report/page.h"

#include <array>
#include <nlohmann/json.hpp>

#include "report/assets.h"
#include "support/text.h"

namespace rtjvm::report {

using nlohmann::json;

// nlohmann::json finds these by name. page.js reads what they write.
static void to_json(json& out, const Interval& interval) { out = {interval.start, interval.end}; }

static void to_json(json& out, const Point& point) { out = {{"x", point.x}, {"y", point.y}}; }

static void to_json(json& out, const Series& series) {
    out = {{"name", series.name}, {"points", series.points}};
}

static void to_json(json& out, const Axis& axis) {
    constexpr std::array kUnits{"number", "time", "bytes", "fraction", "oneIn"};
    out = {{"title", axis.title},
           {"unit", kUnits.at(static_cast<std::size_t>(axis.unit))},
           {"logarithmic", axis.logarithmic}};
}

static void to_json(json& out, const Lane& lane) {
    out = {{"name", lane.name},
           {"spans", lane.spans},
           {"crowds", lane.crowds},
           {"misses", lane.deadlineMisses}};
}

namespace {

/// Safe between tags and in a single-quoted attribute.
std::string escapeHtml(std::string_view text) {
    std::string escaped;
    for (const char character : text) {
        switch (character) {
            case '&': escaped += "&amp;"; break;
            case '<': escaped += "&lt;"; break;
            case '>': escaped += "&gt;"; break;
            case '\'': escaped += "&#39;"; break;
            default: escaped += character;
        }
    }
    return escaped;
}

std::string element(std::string_view tag, std::string_view text, std::string_view attributes = "") {
    return concat({"<", tag, attributes, ">", escapeHtml(text), "</", tag, ">\n"});
}

std::string compactJson(const json& data) {
    return data.dump(-1, ' ', false, json::error_handler_t::replace);
}

}  // namespace

Page::Page(std::string_view title) : title_(title), body_(element("h1", title)) {}

void Page::heading(std::string_view text) { body_ += element("h2", text); }

void Page::paragraph(std::string_view text) { body_ += element("p", text); }

void Page::code(std::string_view text) { body_ += element("pre", text); }

void Page::table(const Table& table) {
    std::vector<std::string_view> styles;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        styles.emplace_back(table.holdsFigures(column) ? " class='figure'" : "");
    }
    const auto addRow = [&](std::string_view tag, const std::vector<std::string>& cells) {
        body_ += "<tr>";
        for (std::size_t column = 0; column < std::min(cells.size(), styles.size()); ++column) {
            body_ += element(tag, cells[column], styles[column]);
        }
        body_ += "</tr>\n";
    };
    body_ += "<div class='table'><table>\n";
    addRow("th", table.columns);
    for (const std::vector<std::string>& row : table.rows) {
        addRow("td", row);
    }
    body_ += "</table></div>\n";
}

void Page::chart(const Chart& chart) {
    figure("chart", chart.title, chart.caption,
           compactJson({{"x", chart.x}, {"y", chart.y}, {"series", chart.series}}));
}

void Page::timeline(const Timeline& timeline) {
    figure("timeline", timeline.title, timeline.caption,
           compactJson({{"window", timeline.window}, {"lanes", timeline.lanes}}));
}

void Page::figure(std::string_view kind, std::string_view title, std::string_view caption,
                  std::string_view data) {
    body_ +=
        concat({"<figure class='", kind, "' data-figure='", escapeHtml(data), "'>\n",
                element("h3", title), "<div><canvas role='img' aria-label='", escapeHtml(title),
                "'></canvas></div>\n", element("figcaption", caption), "</figure>\n"});
}

std::string Page::html() const {
    return concat({"<!DOCTYPE html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'>\n",
                   "<meta name='viewport' content='width=device-width, initial-scale=1'>\n",
                   element("title", title_), "<style>\n", kPageStyle, "</style>\n</head>\n<body>\n",
                   body_, "<script>\n", kChartLibrary, "\n</script>\n<script>\n", kPageScript,
                   "</script>\n</body>\n</html>\n"});
}

}  // namespace rtjvm::report
