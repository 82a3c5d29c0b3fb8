// What the runtime asks of the JavaScript side, in src/runner/cpp/execute/execute.ts.
#pragma once

#define FAILBIT_IMPORT(name) __attribute__((import_module("failbit"), import_name(#name), noreturn))
// A hook of src/runner/cpp/watch. Only an instrumented program calls one.
#define FAILBIT_HOOK(name) __attribute__((import_module("failbit_watch"), import_name(#name)))
#define FAILBIT_EXPORT(name) __attribute__((export_name(#name)))

extern "C" {
FAILBIT_IMPORT(abort) void __failbit_abort();
// `type` is a mangled name, or null when no exception is active. `what` may be null.
FAILBIT_IMPORT(terminate) void __failbit_terminate(const char* type, const char* what, bool escaped);
// `check` numbers the failed check as FAILED_CHECKS in endings.ts does.
FAILBIT_IMPORT(check_failed) void __failbit_check_failed(int check, const char* file, int line);
}
