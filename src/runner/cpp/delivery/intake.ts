import { release, type Bytes, type ExpandedToolchain } from './expand.ts';
import { GROUPS, type Group } from './manifest.ts';
import { shelfName, type OpenShelf, type ShelfAddress } from './shelf.ts';

export interface CompilerFiles extends Omit<ExpandedToolchain, 'llvm'> {
  llvm: WebAssembly.Module;
}

export interface Supply {
  shelf?: ShelfAddress;
  /** Set after an expansion, to the files that did not go on the shelf. */
  expanded?: Partial<ExpandedToolchain>;
}

const nothing = (): undefined => undefined;

/** Gathers the compiler's files in its worker, over as many supplies as it takes. */
export class Intake {
  private readonly openShelf: OpenShelf;
  private readonly files: Partial<CompilerFiles> = {};

  constructor(openShelf: OpenShelf) {
    this.openShelf = openShelf;
  }

  /** Gives the files, or else the groups that are still missing. */
  async take(supply: Supply): Promise<CompilerFiles | Group[]> {
    const { files } = this;
    const compiling = files.llvm ?? this.compileLlvm(supply);
    // Compiling briefly holds three copies, and the tab is at its fullest just after an expansion.
    if (supply.expanded) await compiling;
    [files.llvm, files.library, files.sysroot] = await Promise.all([
      compiling,
      files.library ?? this.bytesOf('library', supply),
      files.sysroot ?? this.bytesOf('sysroot', supply),
    ]);
    const missing = GROUPS.filter((group) => !files[group]);
    return missing.length > 0 ? missing : (files as CompilerFiles);
  }

  private async bytesOf(group: Group, { shelf, expanded }: Supply): Promise<Bytes | undefined> {
    if (expanded?.[group] || !shelf) return expanded?.[group];
    const name = shelf.names[group];
    const bytes = await this.openShelf(shelf).read(name).catch(nothing);
    return bytes && shelfName(group, bytes) === name ? bytes : undefined;
  }

  private async compileLlvm(supply: Supply): Promise<WebAssembly.Module | undefined> {
    const { shelf } = supply;
    // Here the engine's validation takes the place of the checksum.
    const kept = shelf && (await this.openShelf(shelf).compile?.(shelf.names.llvm).catch(nothing));
    if (kept) return kept;
    const bytes = await this.bytesOf('llvm', supply);
    return bytes && WebAssembly.compile(bytes).finally(() => release(bytes));
  }
}
