#include "messages.h"

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>

namespace rtjvm::launcher {
namespace {

/// Most runs have nothing to say, so the logger is made for each message.
void logToStandardError(spdlog::level::level_enum level, std::string_view message) {
    spdlog::logger logger("rtjvm", std::make_shared<spdlog::sinks::stderr_sink_st>());
    logger.set_pattern("%n: %l: %v");
    logger.log(level, spdlog::string_view_t(message));
}

}  // namespace

void reportError(std::string_view message) { logToStandardError(spdlog::level::err, message); }

void reportWarning(std::string_view message) { logToStandardError(spdlog::level::warn, message); }

}  // namespace rtjvm::launcher
