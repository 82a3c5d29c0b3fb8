// WRAP(symbol, Result, (parameters), body) stands in for a library function, which the body can call as `real`.
// The linker's --wrap sends all calls there; src/runner/cpp/link/wrapping.ts finds the names in the compiled object.
#pragma once

#define JOIN_NOW(a, b) a##b
#define JOIN(a, b) JOIN_NOW(a, b)
#define WRAP_AS(id, symbol, Result, parameters, ...)               \
  Result JOIN(real, id) parameters __asm__("__real_" symbol);      \
  Result JOIN(wrapper, id) parameters __asm__("__wrap_" symbol);   \
  Result JOIN(wrapper, id) parameters {                            \
    constexpr auto& real = JOIN(real, id);                         \
    __VA_ARGS__                                                    \
  }
#define WRAP(...) WRAP_AS(__COUNTER__, __VA_ARGS__)
