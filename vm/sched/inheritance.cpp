#include "vm/sched/inheritance.h"

#include <algorithm>
#include <utility>

#include "vm/sched/dispatcher.h"

namespace rtjvm {

void InheritingLock::lock(Thread& thread) {
    if (isHeldBy(thread)) {
        ++depth_;
    } else {
        Inheritance::acquire(*this, thread.task(), 1);
    }
}

void InheritingLock::unlock(Thread& /*thread*/) {
    if (--depth_ == 0) {
        Inheritance::release(*this);
    }
}

void Inheritance::acquire(InheritingLock& lock, Task& task, std::uint32_t depth) {
    while (lock.owner_ != nullptr && lock.owner_ != &task) {
        enqueue(lock, task);
        task.dispatcher.block(task, nullptr, kNever, Interruptible::kNo);
        task.passedOver = true;
    }
    task.passedOver = false;
    if (lock.owner_ == nullptr) {
        grant(lock, task, depth);
    }
    lock.depth_ = depth;
}

void Inheritance::grant(InheritingLock& lock, Task& task, std::uint32_t depth) {
    lock.owner_ = &task;
    lock.depth_ = depth;
    lock.previousHeld_ = nullptr;
    lock.nextHeld_ = std::exchange(task.heldLocks, &lock);
    if (lock.nextHeld_ != nullptr) {
        lock.nextHeld_->previousHeld_ = &lock;
    }
    if (lock.ceiling_ != kNoCeiling || !lock.entrants_.empty()) {
        propagate(&task);
    }
}

std::uint32_t Inheritance::release(InheritingLock& lock) {
    Task& owner = *std::exchange(lock.owner_, nullptr);
    const std::uint32_t depth = std::exchange(lock.depth_, 0);
    (lock.previousHeld_ != nullptr ? lock.previousHeld_->nextHeld_ : owner.heldLocks) =
        lock.nextHeld_;
    if (lock.nextHeld_ != nullptr) {
        lock.nextHeld_->previousHeld_ = lock.previousHeld_;
    }
    if (owner.isBoosted()) {
        propagate(&owner);
    }
    if (Task* entrant = lock.entrants_.first()) {
        const int rank = rankOf(entrant->priority);
        const bool handOver = isPlain(entrant->priority)
                                  ? entrant->passedOver && rank == rankOf(owner.priority)
                                  : rank >= rankOf(owner.priority);
        owner.dispatcher.wake(*entrant, WakeReason::kWoken);
        if (handOver) {
            grant(lock, *entrant, 1);
        }
    }
    return depth;
}

void Inheritance::redirect(InheritingLock& lock, Task& task) {
    task.waitQueue->remove(task);
    task.timeout.cancel();
    task.interruptible = Interruptible::kNo;
    enqueue(lock, task);
}

void Inheritance::enqueue(InheritingLock& lock, Task& task) {
    task.awaitedLock = &lock;
    lock.entrants_.insert(task);
    propagate(lock.owner_);
}

void Inheritance::setBasePriority(Task& task, Priority priority) {
    task.basePriority = priority;
    task.dispatcher.movePriority(task, duePriority(task), QueueEnd::kBack);
    propagate(ownerToUpdate(task));
}

void Inheritance::setCeiling(InheritingLock& lock, Priority ceiling) {
    lock.ceiling_ = ceiling;
    propagate(lock.owner_);
}

Priority Inheritance::ceilingPriority(const Task& task) {
    Priority priority = task.basePriority;
    for (const InheritingLock* lock = task.heldLocks; lock != nullptr; lock = lock->nextHeld_) {
        priority = std::max(priority, lock->ceiling_);
    }
    return priority;
}

Priority Inheritance::duePriority(const Task& task) {
    Priority priority = ceilingPriority(task);
    for (const InheritingLock* lock = task.heldLocks; lock != nullptr; lock = lock->nextHeld_) {
        const Task* entrant = lock->entrants_.first();
        if (entrant != nullptr && rankOf(entrant->priority) > rankOf(priority)) {
            priority = entrant->priority;
        }
    }
    return priority;
}

/// Follows the chain of owners for as long as priorities change, so it ends in a deadlock too.
void Inheritance::propagate(Task* task) {
    while (task != nullptr) {
        const Priority priority = duePriority(*task);
        if (priority == task->priority) {
            return;
        }
        task->dispatcher.movePriority(*task, priority, QueueEnd::kFront);
        task = ownerToUpdate(*task);
    }
}

/// Who is affected by a change in this task's priority.
Task* Inheritance::ownerToUpdate(const Task& task) {
    InheritingLock* lock = task.awaitedLock;
    if (lock == nullptr) {
        return nullptr;
    }
    // A free lock is waiting for an entrant that has been woken, and may now be the less urgent.
    if (lock->owner_ == nullptr) {
        lock->entrants_.wakeOne();
    }
    return lock->owner_;
}

}  // namespace rtjvm
