// The Itanium C++ ABI's exception entry points on top of WebAssembly exception handling.
// The prebuilt libc++abi was made without exceptions and has only the type matching.
#include <cstdint>
#include <cstdlib>
#include <exception>
#include <typeinfo>

#include "host.h"

asm(".globl __cpp_exception\n.tagtype __cpp_exception i32\n__cpp_exception:\n");

namespace {

// Sits just before each thrown object.
struct alignas(16) Header {
  const std::type_info* type;
  void* (*destroy)(void*);
  int references;
};

// One journey of an object from a throw to the end of its handler. Rethrowing starts a new one.
struct Flight {
  void* object;
  void* adjusted;  // The object as the matching handler's type.
  Flight* outer;
};

// The virtual table of libc++abi's type infos.
struct TypeMatcher {
  virtual ~TypeMatcher();
  virtual void unused1() const;
  virtual void unused2() const;
  virtual bool can_catch(const std::type_info* thrown, void*& adjusted) const;
};

Flight* flying = nullptr;
Flight* caught = nullptr;
bool escaped_main = false;

// Lets bad_alloc be thrown when the heap is full.
struct alignas(16) Spare {
  char bytes[240];
  bool used;
} spares[16];

void* allocate(size_t size) {
  if (void* block = std::malloc(size)) return block;
  for (Spare& spare : spares) {
    if (spare.used || size > sizeof spare.bytes) continue;
    spare.used = true;
    return spare.bytes;
  }
  __failbit_terminate("St9bad_alloc", nullptr, true);
}

void deallocate(void* block) {
  const uintptr_t offset = uintptr_t(block) - uintptr_t(spares);
  if (offset < sizeof spares) spares[offset / sizeof(Spare)].used = false;
  else std::free(block);
}

Header* header_of(void* object) { return static_cast<Header*>(object) - 1; }

bool matches(const std::type_info* handler, void* object, void*& adjusted) {
  adjusted = object;
  return reinterpret_cast<const TypeMatcher*>(handler)->can_catch(header_of(object)->type, adjusted);
}

[[noreturn]] void launch(void* object) {
  ++header_of(object)->references;
  Flight* flight = static_cast<Flight*>(allocate(sizeof(Flight)));
  *flight = {object, object, flying};
  flying = flight;
  __builtin_wasm_throw(0, flight);
}

uintptr_t read_unsigned(const uint8_t*& at) {
  uintptr_t value = 0;
  for (int shift = 0;; shift += 7) {
    value |= uintptr_t(*at & 0x7f) << shift;
    if (!(*at++ & 0x80)) return value;
  }
}

intptr_t read_signed(const uint8_t*& at) {
  const uint8_t* start = at;
  const uintptr_t value = read_unsigned(at);
  const int spare_bits = 32 - 7 * int(at - start);
  return spare_bits > 0 ? intptr_t(value << spare_bits) >> spare_bits : intptr_t(value);
}

// Walks a function's language-specific data area; returns the handler's selector, or 0 for none.
intptr_t select_handler(const uint8_t* at, uintptr_t landing_pad, Flight* flight) {
  constexpr uint8_t omitted = 0xff;
  ++at;  // WebAssembly has no landing pad base.
  const std::type_info* const* types_end = nullptr;
  if (*at++ != omitted) {
    const uintptr_t offset = read_unsigned(at);
    types_end = reinterpret_cast<const std::type_info* const*>(at + offset);
  }
  ++at;  // Call sites are always LEB128.
  const uintptr_t call_sites_size = read_unsigned(at);
  const uint8_t* actions = at + call_sites_size;

  uintptr_t first_action = 0;
  for (uintptr_t index = 0; index <= landing_pad; ++index) {
    read_unsigned(at);
    first_action = read_unsigned(at);
  }
  if (first_action == 0) return 0;

  for (at = actions + first_action - 1;;) {
    const intptr_t selector = read_signed(at);
    if (selector > 0) {
      const std::type_info* handler = types_end[-selector];
      if (!handler || matches(handler, flight->object, flight->adjusted)) return selector;
    }
    const uint8_t* link = at;
    const intptr_t distance = read_signed(at);
    if (distance == 0) return 0;
    at = link + distance;
  }
}

[[noreturn]] void report_termination() {
  Flight* flight = flying ? flying : caught;
  if (!flight) __failbit_terminate(nullptr, nullptr, false);
  const char* what = nullptr;
  void* adjusted;
  if (matches(&typeid(std::exception), flight->object, adjusted)) {
    what = static_cast<std::exception*>(adjusted)->what();
  } else if (matches(&typeid(const char*), flight->object, adjusted)) {
    what = static_cast<const char*>(adjusted);
  }
  __failbit_terminate(header_of(flight->object)->type->name(), what, escaped_main);
}

__attribute__((constructor(101))) void install_handler() { std::set_terminate(report_termination); }

}  // namespace

extern "C" {

// Compiled code fills in the first two members and reads the third.
struct {
  uintptr_t landing_pad;
  const uint8_t* data_area;
  intptr_t selector;
} __wasm_lpad_context;

int _Unwind_CallPersonality(void* flight) {
  auto& context = __wasm_lpad_context;
  context.selector =
      select_handler(context.data_area, context.landing_pad, static_cast<Flight*>(flight));
  return 0;
}

void* __cxa_allocate_exception(size_t size) noexcept {
  Header* header = static_cast<Header*>(allocate(sizeof(Header) + size));
  *header = {};
  return header + 1;
}

void __cxa_free_exception(void* object) noexcept { deallocate(header_of(object)); }

void* failbit_init_exception(void*, std::type_info*, void* (*)(void*)) noexcept
    asm("__cxa_init_primary_exception");
void* failbit_init_exception(void* object, std::type_info* type, void* (*destroy)(void*)) noexcept {
  *header_of(object) = {type, destroy, 0};
  return header_of(object);
}

void __cxa_throw(void* object, std::type_info* type, void* (*destroy)(void*)) {
  failbit_init_exception(object, type, destroy);
  launch(object);
}

void __cxa_increment_exception_refcount(void* object) noexcept {
  if (object) ++header_of(object)->references;
}

void __cxa_decrement_exception_refcount(void* object) noexcept {
  if (!object || --header_of(object)->references > 0) return;
  if (header_of(object)->destroy) header_of(object)->destroy(object);
  __cxa_free_exception(object);
}

void* __cxa_get_exception_ptr(void* flight) noexcept {
  return static_cast<Flight*>(flight)->adjusted;
}

void* __cxa_begin_catch(void* pointer) noexcept {
  Flight* flight = static_cast<Flight*>(pointer);
  flying = flight->outer;
  flight->outer = caught;
  caught = flight;
  return flight->adjusted;
}

void __cxa_end_catch() {
  Flight* flight = caught;
  caught = flight->outer;
  void* object = flight->object;
  deallocate(flight);
  __cxa_decrement_exception_refcount(object);
}

void __cxa_rethrow() {
  if (!caught) std::terminate();
  launch(caught->object);
}

void* __cxa_current_primary_exception() noexcept {
  if (!caught) return nullptr;
  __cxa_increment_exception_refcount(caught->object);
  return caught->object;
}

void __cxa_rethrow_primary_exception(void* object) {
  if (object) launch(object);
}

const std::type_info* __cxa_current_exception_type() {
  return caught ? header_of(caught->object)->type : nullptr;
}

unsigned __cxa_uncaught_exceptions() noexcept {
  unsigned count = 0;
  for (Flight* flight = flying; flight; flight = flight->outer) ++count;
  return count;
}

bool __cxa_uncaught_exception() noexcept { return flying != nullptr; }

// Called when an exception has left the program altogether.
FAILBIT_EXPORT(failbit_uncaught) void __failbit_uncaught() {
  escaped_main = true;
  __cxa_begin_catch(flying);
  std::terminate();
}
}
