import type { Files } from '../src/runner/cpp/delivery/archive.ts';

interface Addition {
  header: string;
  /** The start of the line that the code goes before. Without it, the code goes last. */
  before?: string;
  code: string;
}

/** Ways in which libc++ is made to act as g++'s library does. The code is ours. */
const ADDITIONS: Addition[] = [
  { header: 'algorithm', code: '#include <__failbit_gnu_algorithm>' },
  { header: 'string', code: '#include <__failbit_gnu_char_traits>' },
  {
    header: 'climits',
    code: `
      #ifndef LONG_LONG_MAX
      #define LONG_LONG_MIN LLONG_MIN
      #define LONG_LONG_MAX LLONG_MAX
      #define ULONG_LONG_MAX ULLONG_MAX
      #endif`,
  },
  {
    header: '__config_site',
    code: `
      #define _LIBCPP_ENABLE_CXX17_REMOVED_BINDERS
      #define _LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION
      #define _LIBCPP_ENABLE_CXX20_REMOVED_BINDER_TYPEDEFS
      #define _LIBCPP_ENABLE_CXX20_REMOVED_NEGATORS`,
  },
  {
    header: 'bitset',
    before:
      '  [[__nodiscard__]] _LIBCPP_HIDE_FROM_ABI _LIBCPP_CONSTEXPR_SINCE_CXX23 bool none() const',
    code: `
      _LIBCPP_HIDE_FROM_ABI size_t _Find_first() const { return _Find_next(size_t(-1)); }
      _LIBCPP_HIDE_FROM_ABI size_t _Find_next(size_t __after) const {
        const size_t* __words = reinterpret_cast<const size_t*>(this);
        for (size_t __at = __after + 1; __at < _Size; __at += 32 - __at % 32)
          if (size_t __rest = __words[__at / 32] >> __at % 32) return __at + __builtin_ctzl(__rest);
        return _Size;
      }`,
  },
  // A file stream that turns from writing to reading, or back, would lose its text or its place.
  {
    header: 'fstream',
    before: '  bool __initial = __read_mode();',
    code: `
      if (!(__om_ & ios_base::in) || ((__cm_ & ios_base::out) && basic_filebuf::sync()))
        return traits_type::eof();`,
  },
  {
    header: 'fstream',
    before: '  __write_mode();',
    code: `
      if (!(__om_ & (ios_base::out | ios_base::app)) || ((__cm_ & ios_base::in) && basic_filebuf::sync()))
        return traits_type::eof();`,
  },
];

/** Changes the headers in `folder` of `files`. */
export function addToHeaders(files: Files, folder: string): void {
  for (const { header, before, code } of ADDITIONS) {
    const text = new TextDecoder().decode(files.get(folder + header));
    const at = before === undefined ? text.length : text.indexOf(`\n${before}`);
    if (at <= 0) throw new Error(`Cannot add to <${header}>: it lacks "${before ?? 'any text'}".`);
    const marked = `\n// Added by failbit.\n${code.trim()}\n`;
    files.set(folder + header, Buffer.from(text.slice(0, at) + marked + text.slice(at)));
  }
}
