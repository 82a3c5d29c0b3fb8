import { transform } from 'sucrase';
import type { Diagnostic, Program } from '../../types.ts';
import type { CompileReply, ModuleExports } from '../protocol.ts';
import { MODULES, toFunctionBody } from './link.ts';

interface LocatedError {
  message: string;
  loc?: { line: number; column: number };
}

function toDiagnostic(error: LocatedError, file: string, column?: number): Diagnostic {
  const message =
    error instanceof RangeError || /stack space|recursion/.test(error.message)
      ? 'The code is nested too deeply to compile.'
      : error.message.replace(/ \(\d+:\d+\)$/, '');
  return { severity: 'error', message, file, line: error.loc?.line, column, notes: [] };
}

/** Every step keeps each line where it is, so no source map is needed. */
function compilePart(source: string, file: string, modules: ModuleExports): string | Diagnostic {
  let javascript: string;
  try {
    javascript = transform(source.replace(/^#!/, '//'), {
      transforms: ['typescript'],
      disableESTransforms: true,
      keepUnusedImports: true,
    }).code;
  } catch (error) {
    return toDiagnostic(error as LocatedError, file, (error as LocatedError).loc?.column);
  }
  try {
    return toFunctionBody(javascript, modules);
  } catch (error) {
    const { line = 1, column = 0 } = (error as LocatedError).loc ?? {};
    const before = (text: string): string | undefined =>
      text.split('\n')[line - 1]?.slice(0, column + 1);
    // Removing a type earlier in the line shifts the column.
    const columnHolds = before(source) === before(javascript);
    return toDiagnostic(error as LocatedError, file, columnHolds ? column + 1 : undefined);
  }
}

/** Turns a program into the text of an async function that takes the importable modules. */
export function compile(program: Program, modules: ModuleExports): CompileReply {
  const source = compilePart(program.source, 'main.ts', modules);
  if (typeof source !== 'string') return { diagnostics: [source] };
  const epilogue = compilePart(program.epilogue ?? '', 'tests', modules);
  if (typeof epilogue !== 'string') return { diagnostics: [epilogue] };
  // In a scope of its own, the epilogue sees the learner's names but cannot clash with them.
  const code = `(async function(${MODULES}){'use strict';${source}\n;await(async()=>{${epilogue}\n})()})`;
  return { code, diagnostics: [] };
}
