/** The functions of Borland's and Microsoft's libraries, and what stands for each in standard C++. */
import type { Call, Replacement, Rewriter } from './rewriter.ts';

export interface Substitute {
  names: string[];
  /** What to use, as the help words it. Without it, the call is left out. */
  use?: string;
  change(call: Call, name: string, program: Rewriter): Replacement | 'comment' | undefined;
}

const words = (text: string): string[] => text.split(' ');
const called = (name: string, args: (string | undefined)[], ...headers: string[]): Replacement => ({
  text: `${name}(${args.join(', ')})`,
  headers,
});

const renamed = (names: string, name: string, header: string): Substitute => ({
  names: words(names),
  use: name,
  change: ({ args }) => called(name, args, header),
});

/** The `_s` functions give 0 for success. */
const succeeding = ({ isStatement }: Call, { text, headers }: Replacement): Replacement => ({
  text: isStatement ? text : `(${text}, 0)`,
  headers,
});

/** `scanf_s` takes a size after the buffer of each `%s`, `%c` and `%[`. */
function withoutSizes(args: string[], formatAt: number): string[] {
  const rest = args.slice(formatAt + 1);
  const conversions = [...(args[formatAt] ?? '').matchAll(/%(\*?)\d*[hlLjzt]*(\[[^\]]*\]|.)/g)]
    .filter(([, skipped, kind]) => !skipped && kind !== '%')
    .map(([, , kind = '']) => kind);
  if (conversions.length === 0 || rest.length <= conversions.length) return args;
  const kept = conversions.flatMap((kind) =>
    rest.splice(0, /^[sc[]/.test(kind) ? 2 : 1).slice(0, 1),
  );
  return [...args.slice(0, formatAt + 1), ...kept];
}

/** Whether `sizeof` gives the room in this buffer, as it does not for a pointer or a parameter. */
function isArray(buffer: string, { code }: Rewriter): boolean {
  const name = /(\w+)(\[[^\]]*\])?$/.exec(buffer)?.[1];
  const array = new RegExp(String.raw`\bchar\b[^;()]*\b${name}\s*\[[^;()]*;`);
  const pointer = new RegExp(String.raw`\*\s*${name}\b|[(,]\s*char\s+${name}\s*\[`);
  return name !== undefined && array.test(code) && !pointer.test(code);
}

/** What no standard library has, so that one call shows where the program came from. */
export const MICROSOFT_FUNCTIONS: Substitute[] = [
  ...['scanf', 'sscanf', 'fscanf'].map((name): Substitute => ({
    names: [`${name}_s`],
    use: name,
    change: ({ args }) => called(name, withoutSizes(args, name === 'scanf' ? 0 : 1), 'cstdio'),
  })),
  renamed('printf_s _tprintf', 'printf', 'cstdio'),
  renamed('fprintf_s', 'fprintf', 'cstdio'),
  renamed('strtok_s', 'strtok_r', 'cstring'),
  renamed('strnlen_s', 'strnlen', 'cstring'),
  renamed('_countof', 'std::size', 'iterator'),
  {
    names: ['sprintf_s'],
    use: 'snprintf',
    change({ args: [buffer, ...rest] }) {
      const size = rest[0]?.startsWith('"') ? [`sizeof ${buffer}`] : [];
      return called('snprintf', [buffer, ...size, ...rest], 'cstdio');
    },
  },
  ...['strcpy', 'strcat'].map((name): Substitute => ({
    names: [`${name}_s`],
    use: name,
    change: (call) => succeeding(call, called(name, [call.args[0], call.args.at(-1)], 'cstring')),
  })),
  {
    names: ['strncpy_s'],
    use: 'snprintf',
    change(call) {
      const [buffer, size] = call.args;
      const [text, count] = call.args.slice(-2);
      const room = call.args.length === 4 ? size : `sizeof ${buffer}`;
      const format = count === '_TRUNCATE' ? ['"%s"'] : ['"%.*s"', `int(${count})`];
      return succeeding(call, called('snprintf', [buffer, room, ...format, text], 'cstdio'));
    },
  },
  {
    names: ['memcpy_s'],
    use: 'memcpy',
    change: (call) => succeeding(call, called('memcpy', call.args.toSpliced(1, 1), 'cstring')),
  },
  {
    names: ['fopen_s'],
    use: 'fopen',
    change({ args: [file = '', ...rest], isStatement }) {
      const target = file.startsWith('&') ? file.slice(1) : `*${file}`;
      const text = `${target} = fopen(${rest.join(', ')})`;
      return isStatement
        ? { text, headers: ['cstdio'] }
        : { text: `((${text}) ? 0 : errno)`, headers: ['cstdio', 'cerrno'] };
    },
  },
  {
    names: ['localtime_s'],
    use: 'localtime_r',
    change: (call) => succeeding(call, called('localtime_r', call.args.toReversed(), 'ctime')),
  },
  {
    names: ['gets_s'],
    use: 'std::cin.getline',
    change: ({ args: [buffer, size = `sizeof ${buffer}`] }) =>
      called('std::cin.getline', [buffer, size], 'iostream'),
  },
];

/** These names could be anyone's, so they are changed only once a header has shown the dialect. */
export const CONSOLE_FUNCTIONS: Substitute[] = [
  {
    names: words(
      'clrscr clreol gotoxy textcolor textbackground textattr sound nosound flushall getch _getch getche _getche Beep SetConsoleTextAttribute SetConsoleCursorPosition SetConsoleCursorInfo SetConsoleTitle SetConsoleTitleA SetConsoleOutputCP SetConsoleCP',
    ),
    change: () => 'comment',
  },
  {
    names: ['system'],
    change: ({ args: [command = ''] }) =>
      /^"(cls|pause|color|title|mode|chcp)\b/i.test(command) ? 'comment' : undefined,
  },
  {
    names: words('getch _getch getche _getche'),
    use: 'std::cin.get',
    // A key press never saw the newline that an earlier `>>` left behind.
    change: () => ({ text: 'char((std::cin >> std::ws).get())', headers: ['iostream'] }),
  },
  {
    names: ['gets'],
    use: 'std::cin.getline',
    change: ({ args: [buffer = ''] }, _, program) =>
      isArray(buffer, program)
        ? called('(std::cin >> std::ws).getline', [buffer, `sizeof ${buffer}`], 'iostream')
        : undefined,
  },
  {
    names: words('Sleep delay'),
    use: 'std::this_thread::sleep_for',
    change({ args: [time = ''] }) {
      const count = /^\d+$/.test(time) ? time : `int(${time})`;
      const duration = `std::chrono::milliseconds(${count})`;
      return called('std::this_thread::sleep_for', [duration], 'chrono', 'thread');
    },
  },
  {
    names: words('GetTickCount GetTickCount64'),
    use: 'std::chrono::steady_clock',
    change: () => ({
      text: '(std::chrono::steady_clock::now().time_since_epoch() / std::chrono::milliseconds(1))',
      headers: ['chrono'],
    }),
  },
  {
    names: ['randomize'],
    use: 'srand',
    change: () => ({ text: 'srand(time(nullptr))', headers: ['cstdlib', 'ctime'] }),
  },
  {
    names: ['random'],
    use: 'rand',
    change: ({ args: [limit] }) =>
      limit ? { text: `(rand() % (${limit}))`, headers: ['cstdlib'] } : undefined,
  },
  renamed('cprintf', 'printf', 'cstdio'),
  renamed('putch _putch', 'putchar', 'cstdio'),
  renamed('strcmpi stricmp _stricmp', 'strcasecmp', 'strings.h'),
];
