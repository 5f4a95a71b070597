#include "jit/runtime/code_space.h"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

namespace tamp::jit {
namespace {

[[noreturn]] void fail(int error) {
  throw std::system_error(error, std::generic_category(), "no memory for compiled code");
}

// These two return the writable view, having put an executable one at `code`.
void* mapThroughFile(void* code, size_t bytes) {
  int file = memfd_create("tamp-code", MFD_CLOEXEC);
  bool isMapped = file >= 0 && ftruncate(file, static_cast<off_t>(bytes)) == 0 &&
                  mmap(code, bytes, PROT_READ | PROT_EXEC, MAP_SHARED | MAP_FIXED, file, 0) != MAP_FAILED;
  void* writable = isMapped ? mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0) : MAP_FAILED;
  if (file >= 0) close(file);
  return writable;
}

// perf consults its map only for anonymous memory. Valgrind cannot duplicate that, so it is not the usual way.
void* mapAnonymously(void* code, size_t bytes) {
  if (mmap(code, bytes, PROT_READ | PROT_EXEC, MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE | MAP_FIXED, -1, 0) ==
      MAP_FAILED)
    return MAP_FAILED;
  void* writable = mremap(code, 0, bytes, MREMAP_MAYMOVE);
  if (writable == MAP_FAILED || mprotect(writable, bytes, PROT_READ | PROT_WRITE) == 0) return writable;
  munmap(writable, bytes);
  return MAP_FAILED;
}

}  // namespace

CodeSpace::CodeSpace(bool isAnonymous, size_t codeLimit) : codeLimit_(std::min(codeLimit, kCodeBytes)) {
  void* base = mmap(nullptr, kCodeBytes + kCellBytes, PROT_READ | PROT_WRITE,
                    MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (base == MAP_FAILED) fail(errno);
  void* writable = (isAnonymous ? mapAnonymously : mapThroughFile)(base, kCodeBytes);
  if (int error = errno; writable == MAP_FAILED) {
    munmap(base, kCodeBytes + kCellBytes);
    fail(error);
  }
  base_ = reinterpret_cast<uintptr_t>(base);
  writable_ = static_cast<uint8_t*>(writable);
}

CodeSpace::~CodeSpace() {
  munmap(reinterpret_cast<void*>(base_), kCodeBytes + kCellBytes);
  munmap(writable_, kCodeBytes);
}

// One byte is left spare, so that the return address of a call at the very end still lies in its own method.
void CodeSpace::append(std::span<const uint8_t> code) {
  size_t bytes = (code.size() + kAlignment) & ~(kAlignment - 1);
  if (bytes > codeLimit_ - codeUsed_) throw std::bad_alloc();
  std::ranges::copy(code, writable_ + codeUsed_);
  codeUsed_ += bytes;
}

uintptr_t* CodeSpace::allocateCells(size_t count, uintptr_t value) {
  if (count > kCellBytes / sizeof(uintptr_t) - cellsUsed_) throw std::bad_alloc();
  uintptr_t* cells = reinterpret_cast<uintptr_t*>(base_ + kCodeBytes) + cellsUsed_;
  cellsUsed_ += count;
  std::fill_n(cells, count, value);
  return cells;
}

void CodeSpace::add(std::unique_ptr<CompiledCode> made) {
  const CompiledCode* code = methods_.emplace_back(std::move(made)).get();
  for (size_t offset = 0; offset <= code->size; offset += kAlignment) {
    owners_[(code->start - base_ + offset) / kAlignment].store(code, std::memory_order_release);
  }
}

const CompiledCode* CodeSpace::find(uintptr_t address) const {
  return owners_[(address - base_) / kAlignment].load(std::memory_order_acquire);
}

}  // namespace tamp::jit
