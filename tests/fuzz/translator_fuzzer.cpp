// Defines each input as a class in a running VM, and has every method verified and then translated
// in both tiers. None of the input's code is run.

#include <random>

#include "classfile/class_file.h"
#include "classfile/error.h"
#include "classfile/flow_graph.h"
#include "classfile/instruction.h"
#include "classfile/null_pointer_message.h"
#include "classfile/verifier.h"
#include "fuzzing.h"
#include "interpreter/interpreter.h"
#include "interpreter/program.h"
#include "native/registry.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/options.h"
#include "vm/thread.h"
#include "vm/vm.h"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

namespace rtjvm::fuzzing {
namespace {

/// libFuzzer passes its test nothing but the input.
Thread* mainThread = nullptr;

/// Runs `step`, which may refuse its input only as Java allows.
bool succeeds(Thread& thread, FunctionRef<void()> step) {
    try {
        step();
        return true;
    } catch (const JavaException&) {
        require(pendingExceptionIs(thread, "java/lang/LinkageError") ||
                    pendingExceptionIs(thread, "java/lang/SecurityException"),
                "a bad class gives a LinkageError");
        thread.takeException();
        return false;
    }
}

void translate(Thread& thread, Method& method) {
    auto& program = static_cast<interpreter::Program&>(thread.vm().engine());
    interpreter::Instruction* header = nullptr;
    if (!succeeds(thread, [&] {
            header = program.headerOf(thread, method, interpreter::Variant::kOrdinary);
        })) {
        return;
    }
    program.replace(thread, program.space.codeOf(header));

    const classfile::ClassFile& file = *method.owner->file;
    const classfile::FlowGraph graph = classfile::inferFlow(file, *method.info, thread);
    const classfile::Block& block = graph.blocks.back();
    for (std::uint32_t pc = block.startPc; pc < block.endPc;
         pc = classfile::decode(graph.code.bytecode, pc).nextPc()) {
        classfile::describeNullPointer(file, *method.info, pc, thread);
    }
}

void test(Input input) {
    Thread& thread = *mainThread;
    Class& host = loadClass(thread, applicationLoader(thread.vm()), "GCBench");
    Class* klass = nullptr;
    if (succeeds(thread, [&] {
            klass = &defineHiddenClass(thread, host, {input.begin(), input.end()}, false);
        })) {
        for (Method& method : klass->methods) {
            translate(thread, method);
        }
    }
}

/// Some bytes of one method's bytecode or handlers; none if the input is no class file.
Input somePartOfCode(Input input, std::minstd_rand& random) {
    constexpr std::size_t kLongestPart = 24;
    try {
        WorkMeter meter;
        const classfile::ClassFile file(input, "Input", classfile::Trust::kTrusted, meter);
        if (file.methods().empty()) {
            return {};
        }
        const classfile::Code code = file.codeOf(file.methods()[random() % file.methods().size()]);
        Input part =
            code.handlerCount() > 0 && random() % 4 == 0 ? code.exceptionTable : code.bytecode;
        part = part.subspan(part.empty() ? 0 : random() % part.size());
        return part.first(std::min(part.size(), 1 + (random() % kLongestPart)));
    } catch (const classfile::ClassFileError&) {
        return {};
    }
}

}  // namespace

/// Most changes keep the file's structure, so that they get past the parser.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t room, unsigned seed) {
    std::minstd_rand random(seed);
    const Input part = random() % 8 == 0 ? Input{} : somePartOfCode({data, size}, random);
    if (part.empty()) {
        return LLVMFuzzerMutate(data, size, room);
    }
    std::uint8_t* const start = data + (part.data() - data);
    const std::size_t left = LLVMFuzzerMutate(start, part.size(), part.size());
    std::fill(start + left, start + part.size(), std::uint8_t{0});  // nop
    return size;
}

}  // namespace rtjvm::fuzzing

/// libFuzzer runs and exits on a fiber, from which the leak checker cannot see who owns the VM.
// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" int __lsan_is_turned_off() { return 1; }

int main(int argc, char** argv) {
    using namespace rtjvm;
    Options options;
    options.libraryImage = RTJVM_HOME "/library.img";
    options.classPath = {RTJVM_HOME "/samples.jar"};
    options.properties = {{"java.home", RTJVM_HOME}};
    options.clock = Options::Clock::kVirtual;
    Vm vm(std::move(options), interpreter::makeEngine, native::findNative);
    return vm.run([&](Thread& thread) {
        fuzzing::mainThread = &thread;
        fuzzing::fuzz<fuzzing::test>(argc, argv);
    });
}
