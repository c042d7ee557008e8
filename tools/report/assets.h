#pragma once

#include <string_view>

namespace rtjvm::report {

/// The text of Chart.js, page.js and page.css.
extern const std::string_view kChartLibrary;
extern const std::string_view kPageScript;
extern const std::string_view kPageStyle;

}  // namespace rtjvm::report
