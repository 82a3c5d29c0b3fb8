// Starts the watching of an instrumented program, and hands its heap to src/runner/cpp/watch.
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host.h"

extern "C" {

FAILBIT_HOOK(started) void started(FILE* in, FILE* out, FILE* error);
FAILBIT_HOOK(exiting) void exiting();
FAILBIT_HOOK(allocate) void* watched_allocate(size_t alignment, size_t bytes);
FAILBIT_HOOK(release) void watched_release(void* block);
FAILBIT_HOOK(size) size_t watched_size(void* block);

void* __real_malloc(size_t);
void* __real_calloc(size_t, size_t);
void* __real_realloc(void*, size_t);
void* __real_aligned_alloc(size_t, size_t);
int __real_posix_memalign(void**, size_t, size_t);
void __real_free(void*);

bool __failbit_records_streams = false;
bool __failbit_budget_spent = false;
static bool watching = false;

// Each instrumented file calls this before anything else.
void __failbit_watch() {
  if (watching) return;
  started(stdin, stdout, stderr);
  atexit([] { exiting(); });
  watching = __failbit_records_streams = true;
}

FAILBIT_EXPORT(failbit_stop_checks) void __failbit_stop_checks() { __failbit_budget_spent = true; }
FAILBIT_EXPORT(failbit_allocate) void* __failbit_allocate(size_t alignment, size_t bytes) {
  return __real_aligned_alloc(alignment, bytes);
}
FAILBIT_EXPORT(failbit_release) void __failbit_release(void* block) { __real_free(block); }

void* __wrap_aligned_alloc(size_t alignment, size_t bytes) {
  if (!watching) return __real_aligned_alloc(alignment, bytes);
  void* block = watched_allocate(alignment, bytes);
  if (!block) errno = ENOMEM;
  return block;
}

void* __wrap_malloc(size_t bytes) {
  return watching ? __wrap_aligned_alloc(1, bytes) : __real_malloc(bytes);
}

int __wrap_posix_memalign(void** block, size_t alignment, size_t bytes) {
  if (!watching) return __real_posix_memalign(block, alignment, bytes);
  return (*block = watched_allocate(alignment, bytes)) ? 0 : ENOMEM;
}

void* __wrap_calloc(size_t count, size_t each) {
  size_t bytes;
  if (!watching || __builtin_mul_overflow(count, each, &bytes)) return __real_calloc(count, each);
  void* block = __wrap_malloc(bytes);
  return block ? memset(block, 0, bytes) : nullptr;
}

void __wrap_free(void* block) {
  if (watching && block) watched_release(block);
  else __real_free(block);
}

void* __wrap_realloc(void* old, size_t bytes) {
  if (!watching) return __real_realloc(old, bytes);
  void* block = __wrap_malloc(bytes);
  if (!block || !old) return block;
  const size_t kept = watched_size(old);
  memcpy(block, old, kept < bytes ? kept : bytes);
  watched_release(old);
  return block;
}
}
