// The formatting of C++23, compiled once. See src/runner/cpp/compile/preamble.ts for its callers.

// With the tag, the linker would merge these functions with those of C++20, which know no `{:?}`.
#define _LIBCPP_NO_ABI_TAG
#include <format>

std::string __failbit_vformat(std::string_view text, std::format_args values) {
  return std::vformat(text, values);
}

std::string __failbit_vformat(std::locale locale, std::string_view text, std::format_args values) {
  return std::vformat(locale, text, values);
}
