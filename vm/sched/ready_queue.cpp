#include "vm/sched/ready_queue.h"

#include <bit>

namespace rtjvm {

void ReadyQueue::push(Task& task, QueueEnd end) {
    ++tickets_;
    task.ticket = end == QueueEnd::kBack ? tickets_ : -tickets_;
    task.level = levelOf(task);
    Levels& levels = levelsFor(task);
    Levels::List& list = levels.lists[task.level];
    linkTask(list.first, list.last, task, end == QueueEnd::kBack ? nullptr : list.first);
    levels.occupied[task.level / Levels::kWordBits] |= 1ULL << (task.level % Levels::kWordBits);
}

void ReadyQueue::remove(Task& task) {
    Levels& levels = levelsFor(task);
    Levels::List& list = levels.lists[task.level];
    unlinkTask(list.first, list.last, task);
    if (list.first == nullptr) {
        levels.occupied[task.level / Levels::kWordBits] ^= 1ULL << (task.level % Levels::kWordBits);
    }
}

Task* ReadyQueue::best() const {
    Task* heapUser = heapUsers_.best();
    Task* noHeap = noHeap_.best();
    if (heapUser == nullptr || noHeap == nullptr) {
        return heapUser != nullptr ? heapUser : noHeap;
    }
    if (heapUser->level != noHeap->level) {
        return heapUser->level > noHeap->level ? heapUser : noHeap;
    }
    return heapUser->ticket < noHeap->ticket ? heapUser : noHeap;
}

Task* ReadyQueue::Levels::best() const {
    for (std::size_t word = occupied.size(); word-- > 0;) {
        if (occupied[word] != 0) {
            return lists[word * kWordBits + std::bit_width(occupied[word]) - 1].first;
        }
    }
    return nullptr;
}

}  // namespace rtjvm
