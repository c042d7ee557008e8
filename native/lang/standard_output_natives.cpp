// System.out and System.err: encoding and writing, with no Java allocation.

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <climits>
#include <string>

#include "native/lang/host_locale.h"
#include "native/registry.h"
#include "support/files.h"
#include "support/text.h"
#include "vm/blocking.h"
#include "vm/classes.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm::native {
namespace {

constexpr char32_t kHighestAscii = 0x7F;
constexpr char32_t kHighestLatin1 = 0xFF;
constexpr char32_t kHighestUnicode = 0x10FFFF;
/// What a system call costs, roughly.
constexpr Work kWorkPerWrite = 500;

constexpr bool isSurrogateUnit(char32_t unit) { return (unit & ~char32_t{0x7FF}) == 0xD800; }
constexpr bool isHighUnit(char32_t unit) { return isSurrogateUnit(unit) && unit < 0xDC00; }

/// What the standard stream that was last written will take without blocking. It is shared with
/// other processes, so it cannot be made non-blocking; but one look is good for many short lines.
class OutputRoom {
public:
    /// Parks the thread only if the stream is full. `bytes` is at most PIPE_BUF.
    void reserve(Thread& thread, int descriptor, std::size_t bytes) {
        if (descriptor != descriptor_ || bytes > bytes_) {
            pollfd stream{descriptor, POLLOUT, 0};
            while (poll(&stream, 1, 0) == 0) {
                awaitWritable(thread, descriptor);
            }
            descriptor_ = descriptor;
            bytes_ = PIPE_BUF;
        }
        bytes_ -= bytes;
    }

private:
    int descriptor_ = -1;
    std::size_t bytes_ = 0;
};

/// Gathers the bytes of one call, so that a line goes out in one write.
class DescriptorWriter {
public:
    DescriptorWriter(Thread& thread, int descriptor, char32_t highest = kHighestLatin1)
        : thread_(thread), descriptor_(descriptor), highest_(highest) {}

    void putCodePoint(char32_t code) {
        if (code > highest_ || isSurrogateUnit(code)) {
            putByte('?');
        } else if (code <= kHighestAscii || highest_ == kHighestLatin1) {
            putByte(static_cast<char>(code));
        } else {
            std::string encoded;
            appendUtf8(encoded, code);
            putBytes(encoded);
        }
    }

    void putBytes(std::string_view bytes) {
        for (const char byte : bytes) {
            putByte(byte);
        }
    }

    void putByte(char byte) {
        if (size_ == buffer_.size()) {
            flush();
        }
        buffer_[size_++] = byte;
    }

    /// Does nothing for null.
    void putString(Ref string) {
        if (string == kNull) {
            return;
        }
        const CoreClasses& core = thread_.vm().core();
        const Ref units = loadField<Ref>(thread_, string, core.stringValueOffset);
        const std::int32_t bytes = arrayLength(thread_, units);
        if (loadField<std::int8_t>(thread_, string, core.stringCoderOffset) != 0) {
            putUtf16(units, bytes / 2);
            return;
        }
        for (std::int32_t index = 0; index < bytes; ++index) {
            putCodePoint(loadElement<std::uint8_t>(thread_, units, index));
        }
    }

    /// False if anything could not be written.
    bool finish(Ref ending = kNull) {
        putString(ending);
        flush();
        return !failed_;
    }

private:
    void putUtf16(Ref units, std::int32_t length) {
        for (std::int32_t index = 0; index < length; ++index) {
            char32_t code = loadElement<char16_t>(thread_, units, index);
            if (isHighUnit(code) && index + 1 < length) {
                const char32_t low = loadElement<char16_t>(thread_, units, index + 1);
                if (isSurrogateUnit(low) && !isHighUnit(low)) {
                    code = 0x10000 + ((code & 0x3FF) << 10) + (low & 0x3FF);
                    ++index;
                }
            }
            putCodePoint(code);
        }
    }

    void flush() {
        std::string_view rest(buffer_.data(), size_);
        auto& room = thread_.vm().state<OutputRoom>();
        while (!rest.empty() && !failed_) {
            room.reserve(thread_, descriptor_, rest.size());
            const ssize_t written = write(descriptor_, rest.data(), rest.size());
            failed_ = written < 0 && errno != EINTR && errno != EAGAIN;
            rest.remove_prefix(std::max<ssize_t>(written, 0));
        }
        thread_.charge(kWorkPerWrite + static_cast<Work>(size_ / 2));
        size_ = 0;
    }

    Thread& thread_;
    int descriptor_;
    char32_t highest_;
    bool failed_ = false;
    std::size_t size_ = 0;
    std::array<char, PIPE_BUF> buffer_;
};

std::string_view encodingOf(Vm& vm, int descriptor) {
    const char* own = descriptor == STDOUT_FILENO ? "sun.stdout.encoding" : "sun.stderr.encoding";
    if (const auto given = givenProperty(vm.options(), own)) {
        return *given;
    }
    const auto given = givenProperty(vm.options(), "file.encoding");
    return given && isatty(descriptor) == 0 ? *given : vm.state<HostLocale>().encoding();
}

Ref outputEncoding(Thread& thread, std::int32_t descriptor) {
    return newString(thread, encodingOf(thread.vm(), descriptor));
}

std::int32_t highestCodePoint(Thread& thread, std::int32_t descriptor) {
    constexpr std::pair<std::string_view, char32_t> kKnown[] = {
        {"UTF-8", kHighestUnicode},        {"UTF8", kHighestUnicode},
        {"ISO-8859-1", kHighestLatin1},    {"US-ASCII", kHighestAscii},
        {"ANSI_X3.4-1968", kHighestAscii},
    };
    const std::string_view encoding = encodingOf(thread.vm(), descriptor);
    for (const auto& [name, highest] : kKnown) {
        if (equalsIgnoringCase(name, encoding)) {
            return static_cast<std::int32_t>(highest);
        }
    }
    return 0;
}

bool writeText(Thread& thread, std::int32_t descriptor, std::int32_t highest, Ref text, Ref end) {
    DescriptorWriter writer(thread, descriptor, highest);
    writer.putString(text);
    return writer.finish(end);
}

bool writeNumber(Thread& thread, std::int32_t descriptor, std::int32_t highest, std::int64_t value,
                 Ref end) {
    std::array<char, sizeof "-9223372036854775808"> digits{};
    const char* last = std::to_chars(digits.begin(), digits.end(), value).ptr;
    DescriptorWriter writer(thread, descriptor, highest);
    writer.putBytes({digits.cbegin(), last});
    return writer.finish(end);
}

bool writeCodePoint(Thread& thread, std::int32_t descriptor, std::int32_t highest,
                    std::int32_t code, Ref end) {
    DescriptorWriter writer(thread, descriptor, highest);
    writer.putCodePoint(code);
    return writer.finish(end);
}

bool writeByteRange(Thread& thread, std::int32_t descriptor, Ref bytes, std::int32_t offset,
                    std::int32_t length) {
    DescriptorWriter writer(thread, descriptor);
    for (std::int32_t index = 0; index < length; ++index) {
        writer.putByte(loadElement<char>(thread, bytes, offset + index));
    }
    return writer.finish();
}

void silence(Thread& /*thread*/, std::int32_t descriptor) {
    if (const UniqueFd nowhere(open("/dev/null", O_WRONLY | O_CLOEXEC)); nowhere) {
        dup2(nowhere.get(), descriptor);
    }
}

}  // namespace

NativeClasses standardOutputNatives() {
    static constexpr NativeMethod kOutput[] = {
        bind<outputEncoding>("encoding"),
        bind<highestCodePoint>("highestCodePoint"),
        bind<writeText>("writeText"),
        bind<writeNumber>("writeNumber"),
        bind<writeCodePoint>("writeCodePoint"),
        bind<writeByteRange>("writeBytes"),
        bind<silence>("silence"),
    };
    static constexpr NativeClass kClasses[] = {{"jdk/internal/rtjvm/StandardOutput", kOutput}};
    return kClasses;
}

}  // namespace rtjvm::native
