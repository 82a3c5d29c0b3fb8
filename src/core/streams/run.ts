import { fromBytes } from '../bytes.ts';
import { isInputOperation, isOutputOperation } from './direction.ts';
import { applyInput } from './input.ts';
import { createMachine, snapshot, type Machine, type Effect } from './machine.ts';
import { applyOutput } from './output.ts';
import { applySetting } from './settings.ts';
import type { Operation, Step, StreamSetup, StreamState } from './types.ts';

function apply(machine: Machine, operation: Operation): Effect {
  if (isInputOperation(operation)) {
    if (machine.kind !== 'ostringstream') return applyInput(machine, operation);
  } else if (isOutputOperation(operation)) {
    if (machine.kind !== 'istringstream') return applyOutput(machine, operation);
  } else {
    applySetting(machine, operation);
    return { reason: 'done' };
  }
  throw new TypeError(`An ${machine.kind} has no operation "${operation.op}".`);
}

/** The state before any operation, with every default filled in. */
export function initialState(setup?: StreamSetup): StreamState {
  return snapshot(createMachine(setup));
}

/** Runs operations on one stream and tells what each did. Any step's state can start another run. */
export function runOperations(operations: readonly Operation[], setup?: StreamSetup): Step[] {
  const machine = createMachine(setup);
  return operations.map((operation) => {
    const start = machine.position;
    const { produced = '', skipped = 0, stored, ...rest } = apply(machine, operation);
    const moved = operation.op === 'seekg' ? '' : machine.bytes.slice(start, machine.position);
    return {
      operation,
      state: snapshot(machine),
      ...rest,
      ...(stored !== undefined && { stored }),
      consumed: fromBytes(moved),
      skipped,
      produced: fromBytes(produced),
    };
  });
}
