import { mainOf, programOf, quote } from '../cpp/program.ts';
import { literalOf, variablesOf } from './run.ts';
import type { Read } from './tokens.ts';

export function program(input: string, reads: Read[]): string {
  const variables = variablesOf(reads);
  const uses = (pattern: RegExp): boolean => reads.some(({ statement }) => pattern.test(statement));
  const statements = reads.map(({ operation, statement }) =>
    operation.op === 'peek' || operation.op === 'tellg'
      ? `std::cout << "${operation.op}: " << ${statement.slice(0, -1)} << '\\n';`
      : statement.replace('ignore(max', 'ignore(std::numeric_limits<std::streamsize>::max()'),
  );
  return programOf(
    [
      ...['iostream', 'sstream', 'string'],
      ...(uses(/quoted|setw/) ? ['iomanip'] : []),
      ...(uses(/\(max/) ? ['limits'] : []),
      ...(variables.some(({ type }) => type === 'unsigned char') ? ['cstdint'] : []),
    ],
    mainOf([
      `std::istringstream in(${input.includes('\0') ? `std::string(${quote(input)}, ${new TextEncoder().encode(input).length})` : quote(input)});`,
      ...variables.map(
        ({ spelling, name, initial, type }) => `${spelling} ${name} = ${literalOf(initial, type)};`,
      ),
      '',
      ...statements,
      '',
      ...variables.map(({ name }) => `std::cout << "${name}: [" << ${name} << "]\\n";`),
      `std::cout << "eof: " << in.eof() << ", fail: " << in.fail() << '\\n';`,
    ]),
  );
}
