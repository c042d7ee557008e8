#include "vm/invoke/recipe.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstring>
#include <limits>

#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/objects.h"
#include "vm/string_table.h"

namespace rtjvm {
namespace {

/// The longest result that is gathered in one step, and the slice in which longer ones are copied.
constexpr std::size_t kShortTextBytes = 1024;
constexpr std::size_t kMaxDigits = 20;
constexpr Work kWorkPerPiece = 12;

/// The characters of a string in the heap.
struct StringPiece {
    Ref bytes;
    std::size_t length;
    bool isUtf16;
};

/// Hands each piece to `sink.add`, as a StringPiece, an ASCII word, a number or a character.
template <class Sink>
[[gnu::always_inline]] inline void pourPieces(Vm& vm, const Recipe& recipe, const Slot* next,
                                              Sink& sink) {
    const CoreClasses& core = vm.core();
    const auto addString = [&](Ref string) {
        if (string == kNull) {
            return sink.add(std::string_view("null"));
        }
        const auto bytes = loadField<Ref>(vm, string, core.stringValueOffset);
        const auto isUtf16 = loadField<bool>(vm, string, core.stringCoderOffset);
        const auto size = static_cast<std::size_t>(arrayLength(vm, bytes));
        return sink.add(StringPiece{bytes, isUtf16 ? size / 2 : size, isUtf16});
    };
    for (const Recipe::Piece& piece : recipe.pieces) {
        switch (piece.type) {
            case 'Z': sink.add(std::string_view(*next++ != 0 ? "true" : "false")); break;
            case 'C': sink.add(readSlot<char16_t>(next++)); break;
            case 'I': sink.add(std::int64_t{readSlot<std::int32_t>(next++)}); break;
            case 'J': sink.add(readSlot<std::int64_t>(std::exchange(next, next + 2))); break;
            default: addString(piece.type == 'L' ? readSlot<Ref>(next++) : piece.constant);
        }
    }
}

/// Measures the result, and gathers it too for as long as it is short and Latin-1.
class FirstPass {
public:
    explicit FirstPass(Vm& vm) : vm_(vm) {}

    void add(const StringPiece& piece) {
        isUtf16 |= piece.isUtf16;
        add({elementsOf<char>(vm_, piece.bytes).data(), piece.length});
    }

    void add(std::string_view text) {
        if (length + text.size() <= kShortTextBytes) {
            std::memcpy(&text_[length], text.data(), text.size());
        }
        length += text.size();
    }

    void add(std::int64_t number) {
        char* const start = place();
        length += std::to_chars(start, start + kMaxDigits, number).ptr - start;
    }

    void add(char16_t character) {
        isUtf16 |= character > 0xFF;
        *place() = static_cast<char>(character);
        ++length;
    }

    [[nodiscard]] bool hasGatheredAll() const { return !isUtf16 && length <= kShortTextBytes; }
    [[nodiscard]] const char* text() const { return text_.data(); }

    std::size_t length = 0;
    bool isUtf16 = false;

private:
    char* place() { return &text_[std::min(length, kShortTextBytes)]; }

    Vm& vm_;
    std::array<char, kShortTextBytes + kMaxDigits> text_;  // NOLINT(*-member-init): speed
};

/// Writes any result into its array, a slice at a time.
class SecondPass {
public:
    SecondPass(Thread& thread, Ref bytes, bool isUtf16)
        : thread_(thread), bytes_(thread, bytes), isUtf16_(isUtf16) {}

    void add(const StringPiece& piece) {
        if (piece.isUtf16 == isUtf16_) {
            const std::size_t size = piece.length * (isUtf16_ ? 2 : 1);
            copyBytes(thread_, piece.bytes, firstElementOffset(1), bytes_, end_, size);
            end_ += size;
            return;
        }
        for (std::size_t done = 0; done < piece.length; done += kShortTextBytes) {
            add({elementsOf<char>(thread_.vm(), piece.bytes).data() + done,
                 std::min(kShortTextBytes, piece.length - done)});
        }
    }

    /// At most kShortTextBytes of Latin-1.
    void add(std::string_view text) {
        std::byte* const body = bodyOf(thread_, bytes_);
        const std::size_t start = end_;
        for (const char character : text) {
            put(body, static_cast<unsigned char>(character));
        }
        finishWrite(start);
    }

    void add(std::int64_t number) {
        std::array<char, kMaxDigits> digits{};
        add({digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr});
    }

    void add(char16_t character) {
        const std::size_t start = end_;
        put(bodyOf(thread_, bytes_), character);
        finishWrite(start);
    }

private:
    void put(std::byte* body, char16_t character) {
        if (isUtf16_) {
            storeAt(body + end_, character);
            end_ += 2;
        } else {
            body[end_++] = static_cast<std::byte>(character);
        }
    }

    void finishWrite(std::size_t start) {
        mirrorWrite(thread_.vm(), bytes_, start, end_ - start);
        thread_.charge(workForBytes(4 * (end_ - start)));
    }

    Thread& thread_;
    Root bytes_;
    bool isUtf16_;
    std::size_t end_ = firstElementOffset(1);
};

Value followRecipe(Thread& thread, const Slot* arguments) {
    Vm& vm = thread.vm();
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    const auto& recipe = *reinterpret_cast<const Recipe*>(readSlot<std::int64_t>(arguments));
    const Slot* const values = arguments + kSlotsOf<std::int64_t>;
    FirstPass first(vm);
    pourPieces(vm, recipe, values, first);
    thread.charge(kWorkPerPiece * static_cast<Work>(recipe.pieces.size()));
    if (first.hasGatheredAll()) {
        return Value::of(newString(thread, StringContents{{first.text(), first.length}}));
    }

    const std::size_t size = first.length * (first.isUtf16 ? 2 : 1);
    if (size > std::numeric_limits<std::int32_t>::max()) {
        throwOutOfMemory(thread, "Overflow: String length out of range");
    }
    const Ref bytes = newArray(thread, *vm.core().byteArray, static_cast<std::int32_t>(size));
    SecondPass second(thread, bytes, first.isUtf16);
    pourPieces(vm, recipe, values, second);
    return Value::of(newStringOver(thread, bytes, first.isUtf16));
}

}  // namespace

const NativeMethod& followRecipeNative() {
    static constexpr NativeMethod kNative{{}, {}, {}, followRecipe, false};
    return kNative;
}

}  // namespace rtjvm
