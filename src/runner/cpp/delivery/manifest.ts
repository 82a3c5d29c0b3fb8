export const MANIFEST_FILE = 'manifest.json';

/** A Brotli-compressed slice of a larger whole, in a file named after its content. */
export interface Part {
  file: string;
  bytes: number;
  rawBytes: number;
  sha256: string;
}

/**
 * The WebAssembly module with Clang and the linker, the precompiled standard library, and an
 * archive of headers and object code.
 */
export const GROUPS = ['llvm', 'library', 'sysroot'] as const;
export type Group = (typeof GROUPS)[number];

/** Lists the files in the site's `compiler/` folder. */
export interface Manifest extends Record<Group, Part[]> {
  version: 1;
  /** A hash of everything that the toolchain was built from. */
  recipe: string;
  /** Brotli's, from 0 to 11. */
  quality: number;
  /** The `shelfName` of each group once it is expanded. */
  expanded: Record<Group, string>;
}

export const allParts = (manifest: Manifest): Part[] => GROUPS.flatMap((group) => manifest[group]);

/** Obtains the parts one after another. */
export async function mapParts<T>(
  manifest: Manifest,
  obtain: (part: Part) => Promise<T>,
): Promise<Record<Group, T[]>> {
  const groups: Record<Group, T[]> = { llvm: [], library: [], sysroot: [] };
  for (const group of GROUPS) {
    for (const part of manifest[group]) groups[group].push(await obtain(part));
  }
  return groups;
}

export const totalBytes = (parts: readonly Part[]): number =>
  parts.reduce((sum, part) => sum + part.bytes, 0);
