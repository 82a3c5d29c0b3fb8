// Makes the prebuilt libc++, which was compiled without exceptions, throw as the standard says.
#include <cerrno>
#include <climits>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <future>
#include <ios>
#include <new>
#include <stdexcept>
#include <string>
#include <system_error>
#include <typeinfo>

// Where it would throw, the prebuilt library calls this with "TYPE was thrown in -fno-exceptions
// mode". The header declares it noexcept, so it is defined under its symbol name.
[[noreturn]] void throw_named(const char* format, ...) asm("_ZNSt3__222__libcpp_verbose_abortEPKcz");
void throw_named(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const char* rest = std::strstr(format, " was thrown");
  const auto names = [&](std::string_view type) {
    return rest && type == std::string_view(format, rest - format);
  };
  const auto message = [&] { return va_arg(arguments, const char*); };

  if (names("ios_base::failure")) throw std::ios_base::failure(message());
  if (names("out_of_range")) throw std::out_of_range(message());
  if (names("invalid_argument")) throw std::invalid_argument(message());
  if (names("length_error")) throw std::length_error(message());
  if (names("overflow_error")) throw std::overflow_error(message());
  if (names("runtime_error")) throw std::runtime_error(message());
  if (names("bad_alloc")) throw std::bad_alloc();
  if (names("bad_array_new_length")) throw std::bad_array_new_length();
  if (names("bad_cast")) throw std::bad_cast();
  if (names("system_error")) {
    const int code = va_arg(arguments, int);
    throw std::system_error(code, std::generic_category(), message());
  }
  std::vfprintf(stderr, format, arguments);
  std::abort();
}

// These two abort without passing on their arguments, so their weak definitions are replaced.
#define PREBUILT_TAG "B9nqn" _LIBCPP_TOSTRING(_LIBCPP_VERSION)
void throw_future(std::future_errc) asm("_ZNSt3__220__throw_future_error" PREBUILT_TAG "ENS_11future_errcE");
void throw_future(std::future_errc code) { throw std::future_error(code); }

using std::filesystem::filesystem_error, std::filesystem::path;
#define THROW_FILESYSTEM(paths, ...)                                                                    \
  void throw_filesystem(std::string& what, __VA_ARGS__ __VA_OPT__(,) const std::error_code& code)       \
      asm("_ZNSt3__210filesystem24__throw_filesystem_error" PREBUILT_TAG "IJRNS_12basic_stringIcNS_11"  \
          "char_traitsIcEENS_9allocatorIcEEEE" paths "RKNS_10error_codeEEEEvDpOT_");                    \
  void throw_filesystem(std::string& what, __VA_ARGS__ __VA_OPT__(,) const std::error_code& code)
THROW_FILESYSTEM("") { throw filesystem_error(what, code); }
THROW_FILESYSTEM("RKNS0_4pathE", const path& one) { throw filesystem_error(what, one, code); }
THROW_FILESYSTEM("RKNS0_4pathESB_", const path& one, const path& other) {
  throw filesystem_error(what, one, other, code);
}

extern "C" {
void __cxa_bad_cast() { throw std::bad_cast(); }
void __cxa_bad_typeid() { throw std::bad_typeid(); }
void __cxa_throw_bad_array_new_length() { throw std::bad_array_new_length(); }
}

template <class Allocate>
static void* insist(Allocate allocate) {
  for (;;) {
    if (void* block = allocate()) return block;
    const std::new_handler handler = std::get_new_handler();
    if (!handler) throw std::bad_alloc();
    handler();
  }
}

using std::align_val_t, std::nothrow_t;

// Weak, because a program may replace them.
#define REPLACEABLE __attribute__((weak))
#define OR_NULL(call) noexcept try { return call; } catch (...) { return nullptr; }

REPLACEABLE void* operator new(size_t size) {
  return insist([=] { return std::malloc(size ? size : 1); });
}
REPLACEABLE void* operator new(size_t size, align_val_t to) {
  return insist([=] { return std::aligned_alloc(size_t(to), size ? size : 1); });
}
REPLACEABLE void* operator new(size_t size, const nothrow_t&) OR_NULL(operator new(size))
REPLACEABLE void* operator new[](size_t size, const nothrow_t&) OR_NULL(operator new[](size))
REPLACEABLE void* operator new(size_t size, align_val_t to, const nothrow_t&) OR_NULL(operator new(size, to))
REPLACEABLE void* operator new[](size_t size, align_val_t to, const nothrow_t&) OR_NULL(operator new[](size, to))

namespace {

// The prebuilt conversions would leak their message on every throw.
template <class Read>
auto convert(const char* name, const std::string& text, size_t* used, Read read) {
  const int errno_before = errno;
  errno = 0;
  char* end;
  const auto value = read(text.c_str(), &end);
  const bool out_of_range = errno == ERANGE;
  errno = errno_before;
  if (out_of_range) throw std::out_of_range(std::string(name) + ": out of range");
  if (end == text.c_str()) throw std::invalid_argument(std::string(name) + ": no conversion");
  if (used) *used = end - text.c_str();
  return value;
}

template <auto read>
auto in_base(int base) {
  return [base](const char* text, char** end) { return read(text, end, base); };
}

}  // namespace

// Each definition below is also listed in REPLACED_SYMBOLS in sysroot.ts.
_LIBCPP_BEGIN_NAMESPACE_STD

static_assert(sizeof(int) == sizeof(long), "stoi relies on strtol for its range check");
int stoi(const string& s, size_t* n, int b) { return convert("stoi", s, n, in_base<strtol>(b)); }
long stol(const string& s, size_t* n, int b) { return convert("stol", s, n, in_base<strtol>(b)); }
unsigned long stoul(const string& s, size_t* n, int b) {
  return convert("stoul", s, n, in_base<strtoul>(b));
}
long long stoll(const string& s, size_t* n, int b) {
  return convert("stoll", s, n, in_base<strtoll>(b));
}
unsigned long long stoull(const string& s, size_t* n, int b) {
  return convert("stoull", s, n, in_base<strtoull>(b));
}
float stof(const string& s, size_t* n) { return convert("stof", s, n, strtof); }
double stod(const string& s, size_t* n) { return convert("stod", s, n, strtod); }
long double stold(const string& s, size_t* n) { return convert("stold", s, n, strtold); }

void ios_base::__set_badbit_and_consider_rethrow() {
  __rdstate_ |= badbit;
  if (__exceptions_ & badbit) throw;
}

void ios_base::__set_failbit_and_consider_rethrow() {
  __rdstate_ |= failbit;
  if (__exceptions_ & failbit) throw;
}

_LIBCPP_END_NAMESPACE_STD
