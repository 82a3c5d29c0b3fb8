import { expect, test } from 'vitest';
import { crashAdvice } from './crash-advice.ts';
import { ToolCrash } from './llvm.ts';

function adviceOn(fail) {
  try {
    fail();
  } catch (error) {
    return crashAdvice(new ToolCrash(String(error)));
  }
}

test("only the engine's own stack limit says that the code may be right", () => {
  const recurse = () => 1 + recurse();
  expect(adviceOn(recurse)).toContain('may be right');
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 1 });
  expect(adviceOn(() => memory.grow(1))).toMatch(/memory.*without end\.$/);
});
