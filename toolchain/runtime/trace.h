// Watches one stream operation without changing it, and hands the facts to the JavaScript side.
// Nothing here allocates, so a traced program sees the same heap as a plain one.
#pragma once

#include <algorithm>
#include <cstring>
#include <istream>
#include <optional>
#include <sstream>
#include <typeinfo>

#include "host.h"

namespace failbit_trace {

struct Bytes {
  const void* data = nullptr;
  int size = 0;
};

struct Snapshot {
  int state, flags, width, precision, fill;
};

enum Buffer : int { other_buffer, string_buffer, file_buffer, console_buffer };

constexpr int end_of_input = -1;
constexpr int nothing = -2;

// src/runner/cpp/watch/streams/event.ts reads these fields in this order.
struct Event {
  const char* op;
  const char* type;
  std::ios* stream;
  const char* stream_name;
  int plain_locale;
  Buffer buffer;
  const void* buffer_address;
  Snapshot before, after;
  Bytes moved;
  int moved_count;
  int lookahead = nothing;
  int position = nothing;
  Bytes behind, ahead, value;
  int argument = nothing;
};

extern "C" {
// Returns whether the trace wants any more.
FAILBIT_HOOK(record) bool record(const Event*);
FAILBIT_HOOK(forget) void forget(const void* stream);
// Off during an operation too, since the library's own inner calls are not the learner's.
extern bool __failbit_records_streams;
}

// Weak, so that a program without <iostream> does not link it.
extern char cin_object __asm__("_ZNSt3__23cinE") __attribute__((weak));
extern char cout_object __asm__("_ZNSt3__24coutE") __attribute__((weak));
extern char cerr_object __asm__("_ZNSt3__24cerrE") __attribute__((weak));
extern char clog_object __asm__("_ZNSt3__24clogE") __attribute__((weak));

inline bool& recording = __failbit_records_streams;
inline char moved_text[1024];

// Stands in for the real buffer during one operation. It has no buffer of its own, so every
// character passes through it.
class Spy : public std::streambuf {
public:
  Spy(std::streambuf* real, Event& event) : real_(real), event_(event) {}

private:
  std::streambuf* real_;
  Event& event_;

  void note(const char* text, std::streamsize count) {
    const int kept = std::min<int>(count, sizeof moved_text - event_.moved.size);
    std::memcpy(moved_text + event_.moved.size, text, kept);
    event_.moved.size += kept;
    event_.moved_count += count;
  }
  int note(int character) {
    const char text = character;
    if (character != end_of_input) note(&text, 1);
    return character;
  }
  pos_type arrive(pos_type position) {
    if (position != pos_type(-1)) event_.position = off_type(position);
    return position;
  }

  int underflow() override { return event_.lookahead = real_->sgetc(); }
  int uflow() override {
    const int character = note(real_->sbumpc());
    event_.lookahead = character == end_of_input ? end_of_input : nothing;
    return character;
  }
  int pbackfail(int character) override {
    const int result = character == end_of_input ? real_->sungetc() : real_->sputbackc(character);
    if (result != end_of_input) {
      event_.moved.size = std::max(0, std::min(event_.moved.size, --event_.moved_count));
    }
    return result;
  }
  int overflow(int character) override { return note(real_->sputc(character)); }
  std::streamsize xsgetn(char* text, std::streamsize count) override {
    note(text, count = real_->sgetn(text, count));
    return count;
  }
  std::streamsize xsputn(const char* text, std::streamsize count) override {
    note(text, count = real_->sputn(text, count));
    return count;
  }
  std::streamsize showmanyc() override { return real_->in_avail(); }
  int sync() override { return real_->pubsync(); }
  pos_type seekoff(off_type offset, std::ios::seekdir from, std::ios::openmode which) override {
    return arrive(real_->pubseekoff(offset, from, which));
  }
  pos_type seekpos(pos_type position, std::ios::openmode which) override {
    return arrive(real_->pubseekpos(position, which));
  }
};

struct StreamAccess : std::ios {
  static void swap_buffer(std::ios& stream, std::streambuf* buffer) {
    (stream.*&StreamAccess::set_rdbuf)(buffer);
  }
};

struct BufferAccess : std::streambuf {
  static void describe(std::streambuf& buffer, Event& event) {
    const char* begin = (buffer.*&BufferAccess::eback)();
    const char* next = (buffer.*&BufferAccess::gptr)();
    const char* end = (buffer.*&BufferAccess::egptr)();
    if (event.buffer == string_buffer && next) {
      // A string buffer moves the end of its input up to what was written only when it runs out.
      end = std::max<const char*>(end, (buffer.*&BufferAccess::pptr)());
      event.position = next - begin;
    }
    event.behind = {begin, int(next - begin)};
    event.ahead = {next, int(end - next)};
  }
};

// Records when it goes out of scope, so that an operation that throws is recorded too.
class Watch {
public:
  Event event;

  Watch(std::ios* stream, const char* op, const char* type = "") : active_(stream && recording) {
    if (active_) start(stream, op, type);
  }

  // For an operation that moves characters or the position.
  void spy() {
    if (active_ && real_) StreamAccess::swap_buffer(*event.stream, &spy_.emplace(real_, event));
  }

  template <class T> void show(const T& value) { event.value = {&value, sizeof value}; }
  void show(const std::string& text) { string_ = &text; }

  ~Watch() {
    if (active_) finish();
  }

private:
  __attribute__((noinline)) void start(std::ios* stream, const char* op, const char* type) {
    recording = false;
    event.op = op;
    event.type = type;
    event.stream = stream;
    event.before = snapshot();
    event.moved = {moved_text, event.moved_count = 0};
    real_ = stream->rdbuf();
  }

  __attribute__((noinline)) void finish() {
    StreamAccess::swap_buffer(*event.stream, real_);
    event.after = snapshot();
    event.stream_name = stream_name();
    event.plain_locale = event.stream->getloc() == std::locale::classic();
    event.buffer = buffer_kind();
    event.buffer_address = real_;
    if (string_) event.value = {string_->data(), int(string_->size())};
    if (event.buffer == string_buffer || event.buffer == file_buffer) BufferAccess::describe(*real_, event);
    recording = record(&event);
  }

  bool active_;
  std::optional<Spy> spy_;
  std::streambuf* real_ = nullptr;
  const std::string* string_ = nullptr;

  Snapshot snapshot() const {
    const std::ios& stream = *event.stream;
    return {int(stream.rdstate()), int(stream.flags()), int(stream.width()), int(stream.precision()), stream.fill()};
  }

  const char* stream_name() const {
    const void* whole = dynamic_cast<const void*>(event.stream);
    if (whole == &cin_object) return "cin";
    if (whole == &cout_object) return "cout";
    if (whole == &cerr_object) return "cerr";
    if (whole == &clog_object) return "clog";
    return typeid(*event.stream).name();
  }

  // By name, so that tracing links no class that the program does not use.
  Buffer buffer_kind() const {
    if (!real_) return other_buffer;
    const char* name = typeid(*real_).name();
    const auto is = [name](const char* prefix) { return std::strncmp(name, prefix, std::strlen(prefix)) == 0; };
    if (is("NSt3__215basic_stringbuf")) return string_buffer;
    if (is("NSt3__213basic_filebuf")) return file_buffer;
    return is("NSt3__210__stdinbuf") ? console_buffer : other_buffer;
  }
};

}  // namespace failbit_trace
