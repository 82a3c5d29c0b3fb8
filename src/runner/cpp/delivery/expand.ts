import { restoreBitstream } from './bitstream/restore.ts';
import type { Group } from './manifest.ts';

export type Bytes = Uint8Array<ArrayBuffer>;

export interface CompressedPart {
  bytes: Bytes;
  rawBytes: number;
}

export type CompressedToolchain = Record<Group, CompressedPart[]>;
export type ExpandedToolchain = Record<Group, Bytes>;

/** Fills `target` from Brotli data. */
export type Decompress = (compressed: Uint8Array, target: Uint8Array) => Promise<void>;

/** Frees a large buffer now. A worker that mostly runs WebAssembly seldom collects garbage. */
export function release({ buffer }: Bytes): void {
  // eslint-disable-next-line baseline/use-baseline -- guarded
  if ('transfer' in buffer) buffer.transfer(0);
}

/** Turns the downloaded parts of one group into the file that they stand for. */
export async function expand(
  { group, parts }: { group: Group; parts: CompressedPart[] },
  decompress: Decompress,
): Promise<Bytes> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.rawBytes, 0));
  let at = 0;
  await Promise.all(
    parts.map(async ({ bytes, rawBytes }) => {
      await decompress(bytes, whole.subarray(at, (at += rawBytes)));
      release(bytes);
    }),
  );
  if (group !== 'library') return whole;
  const restored = restoreBitstream(whole);
  release(whole);
  return restored;
}
