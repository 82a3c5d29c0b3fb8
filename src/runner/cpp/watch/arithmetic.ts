import { checkEnding } from '../execute/endings.ts';
import type { Hooks, WatchedRun } from './run.ts';

/** Each of Clang's checks passes a record: a file, a line and a column, then pointers to types. */
const TYPES_OFFSET = 12;
const FLOATING = 1;

interface CheckedType {
  /** As Clang prints it, without any alias. */
  name: string;
  bits: number;
  read(handle: number): bigint | number;
}

/** The handlers of the checks that the instrumenter has Clang add. */
export function arithmeticHooks(run: WatchedRun): Hooks {
  const { memory } = run;

  function typeIn(record: number, index = 0): CheckedType {
    const { view } = memory;
    const address = view.getUint32(record + TYPES_OFFSET + 4 * index, true);
    const [kind, info] = [view.getUint16(address, true), view.getUint16(address + 2, true)];
    const bits = kind === FLOATING ? info : 2 ** (info >> 1);
    const name = /'([^']*)'\)?$/.exec(memory.cString(address + 4))?.[1] ?? '';
    // A value wider than a pointer is passed by its address.
    function read(handle: number): bigint | number {
      if (kind === FLOATING) {
        if (bits === 32) return new Float32Array(Int32Array.of(handle).buffer)[0] ?? NaN;
        return bits === 64 ? view.getFloat64(handle, true) : NaN;
      }
      const bytes = bits > 32 ? memory.slice(handle, bits / 8) : undefined;
      const raw = bytes?.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
      return (info & 1 ? BigInt.asIntN : BigInt.asUintN)(bits, raw ?? BigInt(handle));
    }
    return { name, bits, read };
  }

  const overflow =
    (operator: string) =>
    (record: number, ...handles: number[]): void => {
      const { name: type, read } = typeIn(record);
      const operands = handles.map((handle) => String(read(handle)));
      run.fail({ kind: 'overflow', operator, operands, type, via: run.top.call?.callee?.name });
    };

  /** An ordinary run ends at these too. */
  function crash(kind: 'division-by-zero' | 'missing-return'): never {
    run.fail({ kind });
    return run.host.halt(checkEnding(kind, run.place?.file, run.place?.line ?? 0));
  }

  return {
    add_overflow: overflow('+'),
    sub_overflow: overflow('-'),
    mul_overflow: overflow('*'),
    negate_overflow: overflow('-'),
    divrem_overflow(record: number, left: number, right: number) {
      if (typeIn(record).read(right) === 0n) crash('division-by-zero');
      overflow('/')(record, left, right);
    },
    missing_return: () => crash('missing-return'),
    shift_out_of_bounds(record: number, left: number, right: number) {
      const { name: type, bits, read } = typeIn(record);
      const operands = [read(left), typeIn(record, 1).read(right)].map(String);
      run.fail({ kind: 'shift', operands, type, bits });
    },
    out_of_bounds(record: number, handle: number) {
      const size = Number(/\[(\d+)\]/.exec(typeIn(record).name)?.[1]);
      const index = Number(typeIn(record, 1).read(handle));
      run.fail({ kind: 'index', container: 'array', index, size });
    },
    vla_bound_not_positive(record: number, handle: number) {
      const size = String(typeIn(record).read(handle));
      // g++ allows an array of no elements.
      if (size !== '0') run.fail({ kind: 'array-size', size });
    },
    float_cast_overflow(record: number, handle: number) {
      const value = Number(typeIn(record).read(handle));
      run.fail({ kind: 'conversion', value, type: typeIn(record, 1).name });
    },
  };
}
