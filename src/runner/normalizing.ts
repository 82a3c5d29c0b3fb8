import { LIMITS } from './limits.ts';
import { normalizeSource } from '../text/normalize.ts';
import type { Program, Runner } from './types.ts';

/** Wraps a runner so that code copied off a web page compiles as it looks. */
export function normalizing<Wrapped extends Runner>(runner: Wrapped): Wrapped {
  // Oversized code goes on untouched, for the runner to refuse.
  const normalize = (source: string): string =>
    source.length > LIMITS.sourceBytes ? source : normalizeSource(source, runner.language);
  const normalizeProgram = ({ source, sources, ...rest }: Program): Program => ({
    ...rest,
    source: normalize(source),
    ...(sources && {
      sources: Object.fromEntries(
        Object.entries(sources).map(([name, text]) => [name, normalize(text)]),
      ),
    }),
  });
  const compile: Runner['compile'] = (program, options) =>
    runner.compile(normalizeProgram(program), options);

  return new Proxy(runner, {
    get(target, name): unknown {
      const member: unknown = name === 'compile' ? compile : Reflect.get(target, name);
      return typeof member === 'function' ? member.bind(target) : member;
    },
  });
}
