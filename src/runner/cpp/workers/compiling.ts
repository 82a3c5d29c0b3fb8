import { build } from '../compile/build.ts';
import { complete } from '../compile/complete.ts';
import { loadToolchain, type Toolchain } from '../compile/toolchain.ts';
import { Intake } from '../delivery/intake.ts';
import type { OpenShelf } from '../delivery/shelf.ts';
import type { Handlers } from './serve.ts';

export function compiling(openShelf: OpenShelf): Handlers {
  const intake = new Intake(openShelf);
  let toolchain: Toolchain | undefined;
  function loaded(): Toolchain {
    if (!toolchain) throw new Error('The compiler is not loaded.');
    return toolchain;
  }

  return {
    async load(supply) {
      const taken = await intake.take(supply);
      if (Array.isArray(taken)) return taken;
      toolchain = await loadToolchain(taken);
      return [];
    },
    build: ({ program, options }) => build(loaded(), program, options),
    complete: ({ program, offset }) => complete(loaded(), program, offset),
  };
}
