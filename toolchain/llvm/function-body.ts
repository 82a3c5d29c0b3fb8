import { OP, Reader } from '../../src/runner/cpp/link/binary.ts';

export interface CompactBody {
  bytes: Uint8Array;
  callees: number[];
  /** The addresses of the texts that each assertion here would have printed. */
  assertions: { condition: number; file: number; function: number }[];
  /** Every other number that could be an address. */
  addresses: number[];
  growsMemory: boolean;
}

const BULK_PREFIX = 0xfc;
const BRANCH_TABLE = 0x0e;
/** Below this lies the stack. */
export const LOWEST_ADDRESS = 8 * 1024 * 1024;
const ASSERTION_ARGUMENTS = 4;

/** How many unsigned numbers follow each opcode. */
const NUMBERS = new Uint8Array(256);
for (const opcode of [0x0c, 0x0d, 0x3f, 0x40]) NUMBERS[opcode] = 1;
NUMBERS.fill(1, 0x20, 0x27).fill(2, 0x28, 0x3f).fill(2, 0x11, 0x12);
const BULK_NUMBERS: Record<number, number> = { 8: 2, 9: 1, 10: 2, 11: 1 };
const FLOAT_BYTES: Record<number, number> = { 0x43: 4, 0x44: 8 };

/**
 * Rewrites a function without the padding that the linker left in its numbers. A failed assertion
 * still traps, but no longer calls `assertFail` to say why.
 */
export function compactBody(body: Uint8Array, assertFail?: number): CompactBody {
  const reader = new Reader(body);
  const bytes = new Uint8Array(body.length);
  const callees: number[] = [];
  const addresses: number[] = [];
  const assertions: CompactBody['assertions'] = [];
  /** Start and value of each constant in the run of constants that has just been written. */
  const constants: number[] = [];
  let length = 0;
  let growsMemory = false;

  function writeUnsigned(value: number): number {
    let rest = value;
    for (; rest >= 0x80; rest >>>= 7) bytes[length++] = rest | 0x80;
    bytes[length++] = rest;
    return value;
  }
  function noteAddress(value: number): void {
    if (value >= LOWEST_ADDRESS) addresses.push(value);
  }
  function copyNumbers(count: number): void {
    while (count-- > 0) noteAddress(writeUnsigned(reader.unsigned()));
  }
  function copyBytes(count: number): void {
    while (count-- > 0) bytes[length++] = reader.byte();
  }

  for (let groups = writeUnsigned(reader.unsigned()); groups > 0; groups--) copyNumbers(2);
  while (!reader.done) {
    const opcode = (bytes[length++] = reader.byte());
    growsMemory ||= opcode === OP.memoryGrow;
    if (opcode === OP.const) {
      let value = reader.signed();
      constants.push(length - 1, value);
      for (; value < -64 || value >= 64; value >>= 7) bytes[length++] = value | 0x80;
      bytes[length++] = value & 0x7f;
      continue;
    }
    if (opcode === OP.call) {
      const callee = reader.unsigned();
      if (callee === assertFail && constants.length >= 2 * ASSERTION_ARGUMENTS) {
        const [start = 0, condition = 0, , file = 0, , , , name = 0] = constants.slice(
          -2 * ASSERTION_ARGUMENTS,
        );
        assertions.push({ condition, file, function: name });
        constants.length -= 2 * ASSERTION_ARGUMENTS;
        length = start;
        if (body[reader.at] !== OP.unreachable) bytes[length++] = OP.unreachable;
      } else callees.push(writeUnsigned(callee));
    } else if (opcode === 0x42 || (opcode >= 0x02 && opcode <= OP.if)) {
      // A 64-bit constant or a block type: signed, and never padded.
      while ((bytes[length++] = reader.byte()) >= 0x80);
    } else if (opcode === BRANCH_TABLE) copyNumbers(writeUnsigned(reader.unsigned()) + 1);
    else if (opcode === BULK_PREFIX)
      copyNumbers(BULK_NUMBERS[writeUnsigned(reader.unsigned())] ?? 0);
    else if (opcode > 0xc4) throw new Error(`Unknown WebAssembly opcode 0x${opcode.toString(16)}.`);
    else if (opcode === 0x43 || opcode === 0x44) copyBytes(FLOAT_BYTES[opcode] ?? 0);
    else copyNumbers(NUMBERS[opcode] ?? 0);
    for (; constants.length > 0; constants.pop()) noteAddress(constants.pop() ?? 0);
  }
  return { bytes: bytes.subarray(0, length), callees, assertions, addresses, growsMemory };
}
