// One wrapper for each library function that a trace records.
#include "trace.h"
#include "wrap.h"

using failbit_trace::Watch;
using std::ios_base, std::istream, std::ostream, std::streamsize, std::string;

// Pieces of mangled names. TAG is libc++'s ABI tag, after its length.
#define TAG "B9" _LIBCPP_TOSTRING(_LIBCPP_ODR_SIGNATURE)
static_assert(sizeof TAG == sizeof "B9" + 9, "The ABI tag has a new length: put it in TAG.");
#define STD "_ZNSt3__2"
#define TRAITS "NS_11char_traitsIcEE"
#define ALLOCATOR "NS_9allocatorIcEE"
#define IN STD "13basic_istreamIc" TRAITS "E"
#define OUT STD "13basic_ostreamIc" TRAITS "E"
#define IOS "9basic_iosIc" TRAITS "E"
#define RETURNS_IN "ERNS_13basic_istreamIT_T0_EE"
#define RETURNS_OUT "ERNS_13basic_ostreamIT_T0_EE"

#define SPY(...) Watch watch(&s, __VA_ARGS__); watch.spy()

// Reading

#define READ(symbol, op, Type) \
  WRAP(symbol, istream&, (istream& s, Type& v), SPY(op, #Type); watch.show(v); return real(s, v);)
#define NUMBER(code, Type)  \
  READ(IN "rsER" code, ">>", Type) \
  WRAP(OUT "lsE" code, ostream&, (ostream& s, Type v), SPY("<<", #Type); watch.show(v); return real(s, v);)

NUMBER("b", bool)
NUMBER("s", short)
NUMBER("t", unsigned short)
NUMBER("i", int)
NUMBER("j", unsigned)
NUMBER("l", long)
NUMBER("m", unsigned long)
NUMBER("x", long long)
NUMBER("y", unsigned long long)
NUMBER("f", float)
NUMBER("d", double)
NUMBER("e", long double)

READ(STD "rs" TAG "Ic" TRAITS "E" RETURNS_IN "S7_RS4_", ">>", char)
READ(STD "rs" TAG "Ic" TRAITS ALLOCATOR "E" RETURNS_IN "S9_RNS_12basic_stringIS6_S7_T1_EE", ">>", string)
READ(IN "3get" TAG "ERc", "get", char)

// Calls a read that fills a C string, and shows what it stored.
#define INTO_ARRAY(size, call)                                  \
  istream& result = call;                                       \
  if (size > 0) watch.event.value = {v, int(strnlen(v, size))}; \
  return result;

WRAP(STD "16__input_c_string" TAG "Ic" TRAITS "E" RETURNS_IN "S7_PS4_m", istream&, (istream& s, char* v, size_t n),
     SPY(">>", "char[]"); INTO_ARRAY(n, real(s, v, n)))
WRAP(IN "3getEPclc", istream&, (istream& s, char* v, streamsize n, char end),
     SPY("get", "char[]"); INTO_ARRAY(n, real(s, v, n, end)))
WRAP(IN "7getlineEPclc", istream&, (istream& s, char* v, streamsize n, char end),
     SPY("getline", "char[]"); watch.event.argument = end; INTO_ARRAY(n, real(s, v, n, end)))
WRAP(STD "7getline" TAG "Ic" TRAITS ALLOCATOR "E" RETURNS_IN "S9_RNS_12basic_stringIS6_S7_T1_EES6_", istream&,
     (istream& s, string& v, char end),
     SPY("getline", "string"); watch.show(v); watch.event.argument = end; return real(s, v, end);)
WRAP(STD "14__quoted_input" TAG "Ic" TRAITS "NS_12basic_stringIcS2_" ALLOCATOR "EEE" RETURNS_IN "SB_RT1_S8_S8_", istream&,
     (istream& s, string& v, char quote, char escape),
     SPY(">>", "quoted"); watch.show(v); return real(s, v, quote, escape);)
WRAP(STD "2ws" TAG "Ic" TRAITS "E" RETURNS_IN "S7_", istream&, (istream& s), SPY("ws"); return real(s);)
WRAP(IN "3getEv", int, (istream& s), SPY("get"); return real(s);)
WRAP(IN "4peekEv", int, (istream& s), SPY("peek"); return real(s);)
WRAP(IN "6ignoreEli", istream&, (istream& s, streamsize n, int end), SPY("ignore"); return real(s, n, end);)
WRAP(IN "4readEPcl", istream&, (istream& s, char* v, streamsize n), SPY("read"); return real(s, v, n);)
WRAP(IN "5ungetEv", istream&, (istream& s), SPY("unget"); return real(s);)
WRAP(IN "7putbackEc", istream&, (istream& s, char c), SPY("putback"); return real(s, c);)

// Writing. Every string goes through __put_character_sequence.

WRAP(STD "24__put_character_sequence" TAG "Ic" TRAITS "E" RETURNS_OUT "S7_PKS4_m", ostream&,
     (ostream& s, const char* v, size_t n),
     SPY("<<", "string"); watch.event.value = {v, int(n)}; return real(s, v, n);)

#define CHARACTER(code, Type)                                                          \
  WRAP(STD "ls" TAG "I" TRAITS "EERNS_13basic_ostreamIcT_EES6_" code, ostream&,        \
       (ostream& s, Type v), SPY("<<", "char"); watch.event.value = {&v, 1}; return real(s, v);)
CHARACTER("c", char)
CHARACTER("a", signed char)
CHARACTER("h", unsigned char)

WRAP(STD "15__quoted_output" TAG "Ic" TRAITS "E" RETURNS_OUT "S7_PKS4_S9_S4_S4_", ostream&,
     (ostream& s, const char* v, const char* end, char quote, char escape),
     SPY("<<", "quoted"); watch.event.value = {v, int(end - v)}; return real(s, v, end, quote, escape);)
WRAP(OUT "lsEPKv", ostream&, (ostream& s, const void* v), SPY("<<", "pointer"); return real(s, v);)
WRAP(OUT "lsEPNS_15basic_streambufIcS2_EE", ostream&, (ostream& s, std::streambuf* v),
     SPY("<<", "streambuf"); return real(s, v);)
WRAP(STD "4endl" TAG "Ic" TRAITS "E" RETURNS_OUT "S7_", ostream&, (ostream& s), SPY("endl"); return real(s);)
WRAP(OUT "3putEc", ostream&, (ostream& s, char c), SPY("put"); return real(s, c);)
WRAP(OUT "5writeEPKcl", ostream&, (ostream& s, const char* v, streamsize n), SPY("write"); return real(s, v, n);)

// Positions

#define SEEKS(Class, Stream, side)                                                                       \
  WRAP(Class "5seek" side "ENS_4fposI11__mbstate_tEE", Stream&, (Stream& s, std::streampos to),          \
       SPY("seek" side); return real(s, to);)                                                            \
  WRAP(Class "5seek" side "ExNS_8ios_base7seekdirE", Stream&, (Stream& s, std::streamoff by, ios_base::seekdir from), \
       SPY("seek" side); return real(s, by, from);)                                                      \
  WRAP(Class "5tell" side "Ev", std::streampos, (Stream& s), SPY("tell" side); return real(s);)

SEEKS(IN, istream, "g")
SEEKS(OUT, ostream, "p")

// The text of a string stream

#define TEXT(name, Stream)                                                                              \
  WRAP(STD name "Ic" TRAITS ALLOCATOR "E3str" TAG "ERKNS_12basic_stringIcS2_S4_EE", void, (Stream& s, const string& v), \
       Watch watch(&s, "str", "string"); real(s, v); watch.event.value = view(s);)                      \
  WRAP(STD name "Ic" TRAITS ALLOCATOR "E3str" TAG "EONS_12basic_stringIcS2_S4_EE", void, (Stream& s, string& v), \
       Watch watch(&s, "str", "string"); real(s, v); watch.event.value = view(s);)                      \
  WRAP("_ZNKRSt3__2" name "Ic" TRAITS ALLOCATOR "E3str" TAG "Ev", string, (Stream& s),                  \
       Watch watch(&s, "str()", "string"); watch.event.value = view(s); return real(s);)                \
  WRAP("_ZNKSt3__2" name "Ic" TRAITS ALLOCATOR "E3str" TAG "Ev", string, (Stream& s),                   \
       Watch watch(&s, "str()", "string"); watch.event.value = view(s); return real(s);)

template <class Stream> static failbit_trace::Bytes view(const Stream& s) {
  return {s.view().data(), int(s.view().size())};
}

TEXT("19basic_istringstream", std::istringstream)
TEXT("19basic_ostringstream", std::ostringstream)
TEXT("18basic_stringstream", std::stringstream)

// State

WRAP(STD IOS "5clear" TAG "Ej", void, (std::ios& s, unsigned bits), Watch watch(&s, "clear"); real(s, bits);)
WRAP(STD IOS "8setstate" TAG "Ej", void, (std::ios& s, unsigned bits), Watch watch(&s, "setstate"); real(s, bits);)

#define CHECK(symbol, op, Result) \
  WRAP("_ZNKSt3__2" IOS symbol TAG "Ev", Result, (std::ios& s), Watch watch(&s, op); return real(s);)

CHECK("cvb", "bool", bool)
CHECK("nt", "bool", bool)
CHECK("4fail", "bool", bool)
CHECK("4good", "bool", bool)
CHECK("7rdstate", "bool", unsigned)
CHECK("3eof", "eof", bool)

// Settings. Every manipulator ends in one of these. The cast is null for a wide stream.

#define FORMAT(type) Watch watch(failbit_trace::recording ? dynamic_cast<std::ios*>(&s) : nullptr, "format", type)

WRAP(STD "8ios_base4setf" TAG "Ej", unsigned, (ios_base& s, unsigned on),
     FORMAT("flags"); watch.event.argument = on; return real(s, on);)
WRAP(STD "8ios_base4setf" TAG "Ejj", unsigned, (ios_base& s, unsigned on, unsigned mask),
     FORMAT("flags"); watch.event.argument = mask; return real(s, on, mask);)
WRAP(STD "8ios_base6unsetf" TAG "Ej", void, (ios_base& s, unsigned mask),
     FORMAT("flags"); watch.event.argument = mask; real(s, mask);)
WRAP(STD "8ios_base5flags" TAG "Ej", unsigned, (ios_base& s, unsigned all), FORMAT("flags"); return real(s, all);)
WRAP(STD "8ios_base5width" TAG "El", streamsize, (ios_base& s, streamsize n), FORMAT("width"); return real(s, n);)
WRAP(STD "8ios_base9precision" TAG "El", streamsize, (ios_base& s, streamsize n), FORMAT("precision"); return real(s, n);)
WRAP(STD IOS "4fill" TAG "Ec", char, (std::ios& s, char c), FORMAT("fill"); return real(s, c);)
WRAP(STD IOS "7copyfmtERKS3_", std::ios&, (std::ios& s, const std::ios& from), FORMAT("all"); return real(s, from);)

// A stream made in a loop reuses its address, but is a new stream. So is a reopened file.

static void forget(const void* stream) {
  if (failbit_trace::recording) failbit_trace::forget(stream);
}

WRAP(STD "8ios_base4initEPv", void, (ios_base& s, void* buffer), forget(&s); real(s, buffer);)
WRAP(STD "13basic_filebufIc" TRAITS "E4openEPKcj", void*, (std::streambuf& b, const char* name, unsigned mode),
     void* opened = real(b, name, mode); if (opened) forget(&b); return opened;)
