import { INVALID_OPERANDS, isInputStream, operatorAt, typeName, type Rule } from './rule.ts';

export const CONST_RULES: Rule[] = [
  {
    id: 'const-without-value',
    lesson: '/const/needs-a-value/',
    pattern: /^default initialization of an object of const type '([^']*)'/,
    explain: ([type]) =>
      `A \`${type}\` can never be assigned to later, so it needs its value on the line that declares it. If the value comes from input, read into an ordinary variable first, or call a function that returns it.`,
  },
  {
    id: 'read-into-const',
    lesson: '/const/needs-a-value/',
    pattern: INVALID_OPERANDS,
    explain: ([left, right = ''], context) =>
      isInputStream(left) &&
      operatorAt(context) === '>>' &&
      /^'const /.test(right) &&
      !/char ?\[\d+\]/.test(right) &&
      `\`>>\` has to write to its target, so it cannot read into a \`${typeName(right)}\`. Read into an ordinary variable, then initialize the const from that.`,
  },
  {
    id: 'getline-into-const',
    lesson: '/const/needs-a-value/',
    pattern: /^no matching function for call to 'getline'/,
    explain: (_, { notes }) =>
      /2nd parameter does not match adjusted type 'const /.test(notes) &&
      '`getline` has to write to its string, and this one is const. Read into an ordinary string, then initialize the const from that.',
  },
  {
    id: 'assign-to-const',
    lesson: '/const/needs-a-value/',
    pattern: /^cannot assign to variable '(\w+)' with const-qualified type/,
    explain: ([name]) =>
      `\`${name}\` is const, so it keeps the value that it was initialized with. Work out the final value before declaring it, or remove \`const\` if it really has to change.`,
  },
  {
    id: 'assign-to-const-object',
    lesson: '/const/needs-a-value/',
    pattern: /^no viable overloaded '([-+]?=)'/,
    explain: ([operator], { notes }) =>
      /'this' argument has type 'const /.test(notes) &&
      `The object on the left of \`${operator}\` is const, so it keeps the value that it was initialized with. Build the final value first, then initialize the const from it.`,
  },
  {
    id: 'const-map-index',
    lesson: '/const/const-members/',
    pattern: /^no viable overloaded operator\[\] for type 'const .*map</,
    explain: () =>
      "A map's `[]` inserts the key when it is missing, so it has no const version. On a const map use `at(key)`, which throws for a missing key, or `find(key)`.",
  },
  {
    id: 'unmarked-member-function',
    lesson: '/const/const-members/',
    pattern:
      /^'this' argument to member function '(\w+)' has type 'const ([^']*)'.*not marked const/,
    explain: ([name, type]) =>
      `The object is a \`const ${type}\`, and \`${name}\` does not promise to leave it unchanged. If \`${name}\` is yours and only reads, write \`const\` after its parameter list; otherwise call it on an object that is not const.`,
  },
  {
    id: 'write-in-const-member-function',
    lesson: '/const/const-members/',
    pattern: /^cannot assign to non-static data member within const member function '(\w+)'/,
    explain: ([name]) =>
      `\`${name}\` is marked \`const\`, which promises not to change the object. Remove the assignment, or remove \`const\` from the function.`,
  },
  {
    id: 'const-member-needs-initializer',
    lesson: '/const/const-members/',
    pattern:
      /(?:must explicitly initialize the const member|^cannot assign to non-static data member) '(\w+)'/,
    explain: ([name]) =>
      `\`${name}\` is a const member, so no assignment can set it, not even in a constructor's body. Give it its value in the constructor's initializer list: \`: ${name}(value)\`.`,
  },
  {
    id: 'const-member-blocks-assignment',
    lesson: '/const/const-members/',
    pattern:
      /^object of type '([^']*)'.* cannot be assigned because its copy assignment operator is implicitly deleted/,
    explain: ([type], { notes }) =>
      /const-qualified/.test(notes) &&
      `Assigning a \`${type}\` would overwrite its const member. Make the member private and non-const instead, with a const function that returns it.`,
  },
  {
    id: 'reference-drops-const',
    lesson: '/const/needs-a-value/',
    pattern: /^binding reference of type .* drops 'const' qualifier/,
    explain: () =>
      'An ordinary reference could be used to change this const object. Make the reference const too, or take a copy.',
  },
  {
    id: 'not-a-constant-expression',
    lesson: '/const/constexpr-and-friends/',
    pattern:
      /must be initialized by a constant expression|is not an? (?:integral )?constant expression|does not have a constant initializer/,
    explain: () =>
      'The compiler needs this value while compiling, but it is only known when the program runs. `const` means "never changes", not "known in advance": use a value built from literals and `constexpr`, or plain `const` where a run-time value will do.',
  },
  {
    id: 'not-captured',
    lesson: '/const/invoked-lambdas/',
    pattern: /^variable '(\w+)' cannot be implicitly captured/,
    explain: ([name]) =>
      `A lambda can use a local variable only if it captures it. Write \`[&${name}]\`, or \`[&]\` to capture by reference whatever it uses.`,
  },
  {
    id: 'write-to-captured-copy',
    lesson: '/const/freezing/',
    pattern: /^cannot assign to a variable captured by copy/,
    explain: () =>
      'A variable captured by copy is read-only inside the lambda. Capture it by reference with `&` to change the original, or add `mutable` to change the copy.',
  },
  {
    id: 'capture-of-static',
    lesson: '/const/invoked-lambdas/',
    pattern: /^'(\w+)' cannot be captured because it does not have automatic storage duration/,
    explain: ([name]) =>
      `\`${name}\` is global or static, so a lambda can use it without capturing it. Remove it from the brackets.`,
  },
  {
    id: 'lambda-not-called',
    lesson: '/const/invoked-lambdas/',
    pattern: /^no viable conversion from '\(lambda at [^']*' to '([^']*)'/,
    explain: ([type = '']) =>
      !/\(\*|function</.test(type) &&
      `This is the lambda itself, not its result, and a lambda is not a \`${type}\`. Call it by adding \`()\` after the closing brace.`,
  },
  {
    id: 'lambda-return-types',
    lesson: '/const/invoked-lambdas/',
    pattern:
      /must match previous return type .* when lambda expression|^'auto' in return type deduced as .* here but deduced as/,
    explain: () =>
      'The return type is deduced from the `return` statements, and they give different types. Make them agree, or state the type, as in `[]() -> double { ... }`.',
  },
];
