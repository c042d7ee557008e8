#include <gtest/gtest.h>

#include "../test_vm.h"
#include "classfile/class_writer.h"
#include "vm/classes.h"
#include "vm/exceptions.h"
#include "vm/loading/linking.h"
#include "vm/memory.h"
#include "vm/thread.h"
#include "vm/vm.h"

namespace rtjvm {
namespace {

std::string outcomeOfDefining(Thread& thread, std::string_view name) {
    classfile::ClassWriter writer(name, "java/lang/Object", classfile::kAccSuper);
    try {
        return defineClass(thread, applicationLoader(thread.vm()), writer.finish(), name, "test")
            .javaName();
    } catch (const JavaException&) {
        return summarizeThrowable(thread, thread.takeException());
    }
}

TEST(Loading, RefusesMoreClassesOnceTheirMetadataIsAtTheLimit) {
    Vm vm = makeTestVm();
    std::vector<std::string> outcomes;
    vm.run([&](Thread& thread) {
        vm.memory().allocateMetadata(kMaxClassMetadataBytes - vm.memory().metadataBytes());
        outcomes = {outcomeOfDefining(thread, "Last"), outcomeOfDefining(thread, "OneMore")};
    });
    EXPECT_EQ(outcomes,
              (std::vector<std::string>{
                  "Last", "java.lang.OutOfMemoryError: Metaspace: rtjvm never unloads a class"}));
}

}  // namespace
}  // namespace rtjvm
