import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { frontEnd } from '../src/runner/cpp/compile/commands.ts';
import { unpack } from '../src/runner/cpp/delivery/archive.ts';
import { restoreBitstream } from '../src/runner/cpp/delivery/bitstream/restore.ts';
import { tools } from './fixtures/served.ts';
import { splitBitstream } from './split-bitstream.ts';
import { Workshop } from './workshop.ts';

/** Writes one block in LLVM's bitstream format, with entries that are four bits wide. */
class Block {
  private readonly bits: number[] = [];

  constructor(id: number) {
    this.fixed(0xdec04342, 32).fixed(1, 2).variable(id, 8).variable(4, 4).align().fixed(0, 32);
  }

  fixed(value: number | bigint, width: number) {
    for (let bit = 0n; bit < width; bit++) this.bits.push(Number((BigInt(value) >> bit) & 1n));
    return this;
  }

  variable(value: number | bigint, width: number): this {
    const rest = BigInt(value) >> BigInt(width - 1);
    this.fixed(value, width - 1).fixed(rest ? 1 : 0, 1);
    return rest ? this.variable(rest, width) : this;
  }

  align() {
    return this.fixed(0, -this.bits.length & 31);
  }

  /** Defines an abbreviation: a literal code, then an encoding and perhaps a width for each operand. */
  abbreviate(code: number, operands: [encoding: number, width?: number][]) {
    this.fixed(2, 4)
      .variable(operands.length + 1, 5)
      .fixed(1, 1)
      .variable(code, 8);
    for (const [encoding, width] of operands) {
      this.fixed(0, 1).fixed(encoding, 3);
      if (width) this.variable(width, 5);
    }
    return this;
  }

  end() {
    this.fixed(0, 4).align();
    const bytes = new Uint8Array(this.bits.length / 8);
    this.bits.forEach((bit, index) => (bytes[index >> 3]! |= bit << (index & 7)));
    return bytes;
  }
}

function expectRoundTrip(bytes: Uint8Array) {
  expect(Buffer.compare(restoreBitstream(splitBitstream(bytes)), bytes)).toBe(0);
}

test('records come back bit for bit, with small, repeated, creeping and 64-bit values', () => {
  const around = (middle: bigint) => fc.bigInt(middle - 100n, middle + 100n);
  const value = fc.oneof(
    ...[128n, 1_000_000n, 2n ** 32n, 2n ** 48n].map(around),
    fc.bigInt(0n, 2n ** 64n - 1n),
  );
  const records = fc.array(fc.tuple(fc.nat(5), fc.array(value, { maxLength: 40, size: 'max' })));
  return fc.assert(
    fc.property(records, (records) => {
      const block = new Block(9);
      for (const [code, values] of records) {
        block.fixed(3, 4).variable(code, 6).variable(values.length, 6);
        for (const value of values) block.variable(value, 6);
      }
      expectRoundTrip(block.end());
    }),
    { seed: 1 },
  );
});

test('abbreviated arrays come back at every width', () => {
  for (let width = 1; width <= 32; width++) {
    const values = [0, 1, 2 ** width - 1, 2 ** (width - 1), 0xaaaaaaaa % 2 ** width];
    const block = new Block(9).abbreviate(7, [[4], [3], [1, width]]);
    block.fixed(4, 4).fixed(63, 6).variable(values.length, 6);
    for (const value of values) block.fixed(value, width);
    expectRoundTrip(block.end());
  }
});

test.each([
  ['text', 3, Uint8Array.of(0, 255, 128, 1, 7)],
  [
    'a table of offsets',
    1,
    new Uint8Array(Uint32Array.of(5, 2 ** 32 - 1, 2 ** 31, 0, 9, 2 ** 31).buffer),
  ],
])('a blob of %s comes back', (_, code, bytes) => {
  const block = new Block(8)
    .abbreviate(code, [[5]])
    .fixed(4, 4)
    .variable(bytes.length, 6)
    .align();
  for (const byte of bytes) block.fixed(byte, 8);
  expectRoundTrip(block.align().end());
});

test("Clang's own output comes back, from a stream for each kind of record", async () => {
  const workshop = new Workshop(tools);
  workshop.root.put('all.h', '#include <utility>\n');
  const args = [...frontEnd('c++20'), '-emit-pch', '-xc++-header', 'all.h'];
  const precompiled = await workshop.make('all.pch', args);
  expectRoundTrip(precompiled);
  expect(unpack(splitBitstream(precompiled)).size).toBeGreaterThan(100);
});

test('a file that would not come back is refused', () => {
  const withStrayBits = new Block(9).end();
  withStrayBits[withStrayBits.length - 1] = 0xff;
  expect(() => splitBitstream(withStrayBits)).toThrow('does not survive');
});
