/** The standard names that learners meet, by the header that declares them. */
const NAMES_BY_HEADER: Record<string, string> = {
  algorithm:
    '__gcd __lg all_of any_of binary_search clamp copy copy_if count count_if equal fill find find_if for_each lower_bound max max_element min min_element none_of random_shuffle remove_if replace reverse shuffle sort stable_sort transform unique upper_bound',
  array: 'array',
  bit: 'bit_cast',
  bitset: 'bitset',
  cassert: 'assert',
  cctype: 'isalnum isalpha isdigit islower ispunct isspace isupper tolower toupper',
  cfloat: 'DBL_DIG DBL_EPSILON DBL_MAX DBL_MIN FLT_DIG FLT_EPSILON FLT_MAX FLT_MIN',
  charconv: 'chars_format from_chars from_chars_result to_chars to_chars_result',
  chrono: 'chrono',
  climits: 'CHAR_BIT INT_MAX INT_MIN LLONG_MAX LLONG_MIN LONG_MAX LONG_MIN UINT_MAX',
  clocale: 'setlocale',
  cmath:
    'INFINITY M_E M_PI NAN abs acos asin atan atan2 cbrt ceil copysign cos exp expm1 fabs floor fma fmax fmin fmod frexp hypot isfinite isinf isnan ldexp llround log log10 log1p log2 lround modf nan nearbyint nextafter pow rint round signbit sin sqrt tan trunc',
  complex: 'complex',
  concepts: 'convertible_to default_initializable floating_point integral same_as',
  cstdint: 'int16_t int32_t int64_t int8_t uint16_t uint32_t uint64_t uint8_t',
  cstdio: 'fclose fgets fopen fprintf getchar printf putchar puts scanf snprintf sprintf sscanf',
  cstdlib:
    'RAND_MAX atof atoi exit free getenv llabs malloc rand srand strtod strtof strtol system',
  cstring: 'memcpy memset strcat strchr strcmp strcpy strcspn strlen strncpy strtok',
  ctime: 'clock localtime time time_t',
  deque: 'deque',
  exception: 'exception',
  expected: 'expected unexpected',
  filesystem: 'filesystem',
  format: 'format format_to vformat',
  fstream: 'filebuf fstream ifstream ofstream',
  functional:
    'binary_function bind bind1st bind2nd cref function invoke ptr_fun ref reference_wrapper unary_function',
  iomanip: 'get_money put_money quoted resetiosflags setbase setfill setiosflags setprecision setw',
  iostream:
    'boolalpha cerr cin clog cout dec defaultfloat endl ends fixed flush hex hexfloat internal ios ios_base istream left noskipws oct ostream right scientific showbase showpoint showpos streambuf streamsize uppercase ws',
  iterator: 'back_inserter istream_iterator istreambuf_iterator ostream_iterator',
  limits: 'numeric_limits',
  list: 'list',
  locale: 'locale numpunct',
  map: 'map multimap',
  memory: 'make_shared make_unique shared_ptr unique_ptr',
  numbers: 'numbers',
  numeric: 'accumulate gcd iota lcm',
  optional: 'nullopt optional',
  print: 'print println',
  queue: 'priority_queue queue',
  random:
    'default_random_engine mt19937 normal_distribution random_device uniform_int_distribution uniform_real_distribution',
  ranges: 'views',
  ratio: 'ratio',
  set: 'multiset set',
  span: 'span',
  spanstream: 'ispanstream ospanstream spanstream',
  sstream: 'istringstream ostringstream stringbuf stringstream',
  stack: 'stack',
  stdexcept: 'domain_error invalid_argument logic_error out_of_range overflow_error runtime_error',
  string: 'getline stod stof stoi stol stold stoll stoul stoull string to_string',
  string_view: 'string_view',
  strstream: 'istrstream ostrstream strstream',
  system_error: 'errc',
  tuple: 'make_tuple tie tuple',
  type_traits: 'is_const_v is_same_v remove_reference_t void_t',
  unordered_map: 'unordered_map',
  unordered_set: 'unordered_set',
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

export const STANDARD_NAMES = [...HEADER_BY_NAME.keys()];
export const HEADERS = Object.keys(NAMES_BY_HEADER);

/** Whether the name needs no `std::`, as macros and the C library's names do not. */
export const isGlobalName = (name: string): boolean =>
  /^c(?!harconv|hrono|omplex|oncepts)/.test(headerFor(name) ?? '');
