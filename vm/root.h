#pragma once

#include <cstddef>

#include "gc/fast_paths.h"
#include "vm/thread.h"
#include "vm/vm.h"

namespace rtjvm {

/// Keeps an object alive while C++ code holds it across anything that may allocate or poll. A Root
/// may live anywhere and for any time short of the VM's, and any thread may use it.
class Root {
public:
    explicit Root(Vm& vm, Ref ref = kNull) : Root(vm.base(), ref) {}
    explicit Root(Thread& thread, Ref ref = kNull) : Root(thread.vm(), ref) {}
    Root(const Root& other) : Root(other.base_, other.get()) {}

    ~Root() {
        gc::shade(base_, link_.ref);
        link_.unlink();
    }

    /// Has the barriers of a field, so the ring of roots can be scanned a little at a time.
    Root& operator=(Ref ref) {
        gc::shade(base_, link_.ref);
        gc::shade(base_, ref);
        link_.ref = ref;
        return *this;
    }

    Root& operator=(const Root& other) {
        if (this != &other) {
            *this = other.get();
        }
        return *this;
    }

    [[nodiscard]] Ref get() const { return link_.ref; }
    operator Ref() const { return link_.ref; }

private:
    Root(std::byte* base, Ref ref) : base_(base) {
        gc::shade(base, ref);
        link_.ref = ref;
        link_.insertAfter(gc::fastPaths(base).roots);
    }

    std::byte* base_;
    gc::RootLink link_;
};

}  // namespace rtjvm
