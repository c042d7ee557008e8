#include "vm/invoke/concatenation.h"

#include <algorithm>

#include "classfile/descriptor.h"
#include "support/text.h"
#include "vm/invoke/call_sites.h"
#include "vm/loading/metadata.h"
#include "vm/objects.h"
#include "vm/strings.h"

namespace rtjvm {
namespace {

constexpr std::string_view kStringDescriptor = "Ljava/lang/String;";

/// What stands for an argument and for a further constant in StringConcatFactory's recipes.
constexpr char kArgumentMark = '\1';
constexpr char kConstantMark = '\2';

/// javac gives `left += text` the type of its left side.
constexpr std::string_view kResultTypes[] = {kStringDescriptor,
                                             "Ljava/lang/Object;",
                                             "Ljava/lang/CharSequence;",
                                             "Ljava/lang/Comparable;",
                                             "Ljava/io/Serializable;",
                                             "Ljava/lang/constant/Constable;",
                                             "Ljava/lang/constant/ConstantDesc;"};

bool isUsualConcatenation(const DynamicSite& site, std::string_view recipe) {
    for (std::size_t i = 0; i < site.arguments.size(); ++i) {
        if (!site.has(i, classfile::Tag::kString)) {
            return false;
        }
    }
    const auto constants = static_cast<std::size_t>(std::ranges::count(recipe, kConstantMark));
    return std::ranges::count(kResultTypes, classfile::returnType(site.descriptor)) != 0 &&
           std::ranges::count(recipe, kArgumentMark) ==
               classfile::parameterCount(site.descriptor) &&
           (site.arguments.empty() || constants + 1 == site.arguments.size());
}

}  // namespace

Concatenation::Concatenation(MethodGenerator& out)
    : out_(out), recipe_(newMetadata<Recipe>(out.owner.thread().vm().memory())) {
    out.code.pushLong(reinterpret_cast<std::int64_t>(&recipe_));
}

void Concatenation::addValue(std::string_view type) {
    endText();
    char letter = classfile::typeCode(type);
    if (letter == 'B' || letter == 'S') {
        letter = 'I';
    } else if (letter == 'F' || letter == 'D' || (letter == 'L' && type != kStringDescriptor)) {
        const std::string_view taken = letter == 'L' ? "Ljava/lang/Object;" : type;
        out_.callLibrary("java/lang/String", "valueOf",
                         concat({"(", taken, ")", kStringDescriptor}));
        letter = 'L';
    }
    pieces_.push_back({letter});
    parameters_ += letter == 'L' ? kStringDescriptor : std::string_view(&letter, 1);
}

void Concatenation::endText() {
    if (!text_.empty()) {
        Thread& thread = out_.owner.thread();
        pieces_.push_back({0, internString(thread, std::exchange(text_, {}))});
    }
}

void Concatenation::finish() {
    endText();
    ClassGenerator& owner = out_.owner;
    recipe_.pieces = copyToMetadata<Recipe::Piece>(owner.thread().vm().memory(), pieces_);
    const std::string descriptor = concat({"(J", parameters_, ")", kStringDescriptor});
    owner.addMethod(classfile::kAccStatic | classfile::kAccNative, "join", descriptor);
    out_.code.invoke(classfile::Opcode::kInvokestatic, owner.name(), "join", descriptor);
}

Method* linkConcatenation(Thread& thread, const DynamicSite& site) {
    const std::string recipe =
        site.has(0, classfile::Tag::kString)
            ? std::string(site.pool.string(site.arguments[0]))
            : std::string(classfile::parameterCount(site.descriptor), kArgumentMark);
    if (!isUsualConcatenation(site, recipe)) {
        return nullptr;
    }
    ClassGenerator generator(thread, site.caller, "Concat");
    MethodGenerator out = generator.addEntry(site.descriptor);
    Concatenation result(out);
    classfile::Parameters parameter(site.descriptor);
    int slot = 0;
    std::size_t constant = 1;
    for (const char& mark : recipe) {
        thread.charge(2);
        if (mark == kArgumentMark) {
            const std::string_view type = *parameter;
            out.code.load(type[0], slot);
            result.addValue(type);
            slot += classfile::slotsOf(type[0]);
            ++parameter;
        } else {
            result.addText(mark == kConstantMark ? site.pool.string(site.arguments[constant++])
                                                 : std::string_view(&mark, 1));
        }
    }
    result.finish();
    out.code.returnValue('L');
    return &generator.defineEntry();
}

}  // namespace rtjvm
