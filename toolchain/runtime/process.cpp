// The parts of a desktop C library that learners' programs expect and WASI lacks or does otherwise.
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "host.h"

#define REPLACEABLE __attribute__((weak))

namespace {

// Output then shows at once, in order with standard error, and survives a crash or a limit.
__attribute__((constructor(101))) void unbuffer_output() { setvbuf(stdout, nullptr, _IONBF, 0); }

// The additive feedback generator x[n] = x[n-3] + x[n-31], seeded so as to give the same
// numbers as rand() on desktop Linux.
struct {
  uint32_t history[31];
  unsigned oldest;
  bool seeded;
} generator;

constexpr size_t page_bytes = 65536;
size_t heap_end;

}  // namespace

extern "C" {

REPLACEABLE int rand() {
  if (!generator.seeded) srand(1);
  const unsigned at = generator.oldest;
  generator.oldest = (at + 1) % 31;
  return (generator.history[at] += generator.history[(at + 28) % 31]) >> 1;
}

REPLACEABLE void srand(unsigned seed) {
  constexpr int64_t modulus = 2147483647;
  int64_t value = int32_t(seed ? seed : 1);
  for (uint32_t& entry : generator.history) {
    entry = uint32_t(value);
    value = (value * 16807 % modulus + modulus) % modulus;
  }
  generator.oldest = 3;
  generator.seeded = true;
  for (int i = 0; i < 310; ++i) rand();
}

// There is no shell, so every command ends as one that a shell cannot find.
REPLACEABLE int system(const char* command) {
  if (!command) return 0;
  fprintf(stderr, "system(\"%s\") did nothing: there is no shell here.\n", command);
  return 127 << 8;
}

REPLACEABLE FILE* tmpfile() {
  const char* name = "/tmp/.tmpfile";
  FILE* file = fopen(name, "w+b");
  remove(name);
  return file;
}

int __cxa_atexit(void (*)(void*), void*, void*);
// There is only one thread, and it ends with the program.
int __cxa_thread_atexit(void (*destroy)(void*), void* object, void* library) {
  return __cxa_atexit(destroy, object, library);
}

// The library's own takes the heap to end where memory does, which is not so in a reused instance.
void* sbrk(intptr_t increment) {
  const size_t memory_bytes = __builtin_wasm_memory_size(0) * page_bytes;
  const size_t start = heap_end ? heap_end : memory_bytes;
  const size_t end = start + size_t(increment);
  const size_t missing = end > memory_bytes ? end - memory_bytes : 0;
  if (increment < 0 ||
      (missing && __builtin_wasm_memory_grow(0, (missing - 1) / page_bytes + 1) == SIZE_MAX)) {
    errno = ENOMEM;
    return reinterpret_cast<void*>(-1);
  }
  heap_end = end;
  return reinterpret_cast<void*>(start);
}

// With these the host does the work of _start for a program attached to the prelinked runtime.
FAILBIT_EXPORT(failbit_heap_from) void __failbit_heap_from(size_t address) { heap_end = address; }
FAILBIT_EXPORT(failbit_arguments) char** __failbit_arguments() {
  static char name[] = "main";
  static char* arguments[] = {name, nullptr};
  return arguments;
}
FAILBIT_EXPORT(failbit_exit) void __failbit_exit(int status) { exit(status); }

// The checks that programs are compiled with. What each one is given starts with its place.
struct Place {
  const char* file;
  int line;
};
void __ubsan_handle_type_mismatch_v1_abort(Place* at, void*) {
  __failbit_check_failed(0, at->file, at->line);
}
void __ubsan_handle_divrem_overflow_abort(Place* at, void*, void*) {
  __failbit_check_failed(1, at->file, at->line);
}
void __ubsan_handle_missing_return(Place* at) { __failbit_check_failed(2, at->file, at->line); }

void abort() { __failbit_abort(); }

// Stands in when a test harness runs from a global constructor and the program has no main.
REPLACEABLE int __main_argc_argv(int, char**) { return 0; }

// Catch blocks and destructors would intercept a JavaScript exception, but never a trap.
FAILBIT_EXPORT(failbit_halt) void __failbit_halt() { __builtin_trap(); }
}
