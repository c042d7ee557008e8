#pragma once

#include <span>
#include <string>

#include "experiment.h"

namespace rtjvm::compare {

/// True if every run worked, and all printed the same.
bool allAgree(std::span<const Row> rows);

/// The table, and a note on each row that went wrong.
std::string summaryAsText(std::span<const Row> rows);

/// The same, with charts drawn from the rows' traces.
std::string summaryAsHtml(const Request& request, std::span<const Row> rows);

}  // namespace rtjvm::compare
