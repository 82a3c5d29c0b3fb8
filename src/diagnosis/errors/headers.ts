/** The standard names that learners meet, by the header that declares them. */
const NAMES_BY_HEADER: Record<string, string> = {
  algorithm:
    'all_of any_of clamp copy count count_if equal fill find find_if for_each max max_element min min_element none_of remove_if replace reverse sort transform unique',
  array: 'array',
  bit: 'bit_cast',
  bitset: 'bitset',
  cctype: 'isalnum isalpha isdigit islower ispunct isspace isupper tolower toupper',
  charconv: 'chars_format from_chars from_chars_result to_chars to_chars_result',
  clocale: 'setlocale',
  cmath:
    'abs ceil copysign cos exp expm1 fabs floor fma fmod frexp hypot isfinite isinf isnan ldexp llround log log10 log1p lround modf nan nearbyint nextafter pow rint round signbit sin sqrt trunc',
  concepts: 'convertible_to default_initializable floating_point integral same_as',
  cstdint: 'int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t',
  cstdio: 'fprintf printf puts scanf snprintf sprintf sscanf',
  cstdlib: 'atof atoi exit getenv llabs strtod strtof strtol',
  cstring: 'memcpy strcmp strcpy strlen strchr strcspn',
  deque: 'deque',
  exception: 'exception',
  expected: 'expected unexpected',
  filesystem: 'filesystem',
  format: 'format format_to vformat',
  fstream: 'filebuf fstream ifstream ofstream',
  functional: 'bind cref function invoke ref reference_wrapper',
  iomanip: 'get_money put_money quoted resetiosflags setbase setfill setiosflags setprecision setw',
  iostream:
    'boolalpha cerr cin clog cout dec defaultfloat endl ends fixed flush hex hexfloat internal ios ios_base istream left noskipws oct ostream right scientific showbase showpoint showpos streambuf streamsize uppercase ws',
  iterator: 'back_inserter istream_iterator istreambuf_iterator ostream_iterator',
  limits: 'numeric_limits',
  locale: 'locale numpunct',
  map: 'map',
  memory: 'make_shared make_unique shared_ptr unique_ptr',
  numbers: 'numbers',
  numeric: 'accumulate gcd iota lcm',
  optional: 'nullopt optional',
  print: 'print println',
  ratio: 'ratio',
  set: 'set',
  span: 'span',
  spanstream: 'ispanstream ospanstream spanstream',
  sstream: 'istringstream ostringstream stringbuf stringstream',
  stdexcept: 'domain_error invalid_argument logic_error out_of_range overflow_error runtime_error',
  string: 'getline stod stof stoi stol stold stoll stoul stoull string to_string',
  string_view: 'string_view',
  strstream: 'istrstream ostrstream strstream',
  system_error: 'errc',
  tuple: 'make_tuple tie tuple',
  type_traits: 'is_const_v is_same_v remove_reference_t void_t',
  unordered_map: 'unordered_map',
  utility: 'as_const declval exchange forward make_pair move pair swap',
  variant: 'bad_variant_access get_if holds_alternative variant visit',
  vector: 'vector',
};

const HEADER_BY_NAME = new Map(
  Object.entries(NAMES_BY_HEADER).flatMap(([header, names]) =>
    names.split(' ').map((name) => [name, header] as const),
  ),
);

/** The header that declares `std::<name>`. */
export const headerFor = (name: string): string | undefined => HEADER_BY_NAME.get(name);
