#pragma once

// The JDK fills its caches on first use, in whatever area is current. From a scope that is an
// illegal assignment, and what a heap thread has cached is out of bounds for a no-heap thread. Both
// come to light in a barrier's slow path, so they are mended there, at no cost to other code:
//
// - An object of a shared cache (locale data, reflection data, time zones) is *kept*: it becomes
//   immortal where it stands, with its identity. A scope with kept objects moves to a new backing
//   store when it is reclaimed, and a kept heap object is a root for good.
// - What one object makes once for itself, such as a map's key set, is copied into that object's
//   own area.
//
// The large caches never get this far from a scope: javalib/scope-exits.txt has them filled
// outside.

#include <cstddef>

#include "memarea/ref.h"

namespace rtjvm {

class Thread;

/// Whether the running code is the library at work on one of its shared caches.
bool isSharedCacheAccess(Thread& thread, Ref holder);

/// Whether the slot is a field that an object of the library fills on first use, for itself.
bool isLazyField(Thread& thread, Ref holder, std::size_t offset);

/// Keeps a scoped object with all the scoped objects that it reaches. False, with nothing changed,
/// if one of them is of the application's own classes.
bool keepScoped(Thread& thread, Ref object);

/// Keeps one heap object. What it refers to is kept when a no-heap thread gets there. False for an
/// object of the application's own classes. It does not poll.
bool keepHeap(Thread& thread, Ref object);

}  // namespace rtjvm
