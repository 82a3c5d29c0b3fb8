let lastInode = 0;

abstract class Node {
  readonly inode = ++lastInode;
  abstract permissions: number;
  /** Milliseconds since the epoch. Absent until the program changes it. */
  modified: number | undefined;
}

export class Directory extends Node {
  permissions = 0o755;
  readonly entries = new Map<string, Entry>();
  parent: Directory = this;

  add<T extends Entry>(name: string, entry: T): T {
    if (entry instanceof Directory) entry.parent = this;
    this.entries.set(name, entry);
    return entry;
  }

  find(path: string): Entry | undefined {
    return path.split('/').reduce<Entry | undefined>((entry, name) => {
      if (!(entry instanceof Directory)) return undefined;
      if (name === '' || name === '.') return entry;
      return name === '..' ? entry.parent : entry.entries.get(name);
    }, this);
  }

  /** Creates the directories on the way. The bytes are not copied until something writes. */
  put(path: string, content: string | Uint8Array): void {
    const [name = '', ...rest] = path.split('/').filter((part) => part !== '' && part !== '.');
    if (rest.length === 0) {
      const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
      this.add(name, new RegularFile(bytes));
      return;
    }
    const child = this.entries.get(name);
    const directory = child instanceof Directory ? child : this.add(name, new Directory());
    directory.put(rest.join('/'), content);
  }

  read(path: string): Uint8Array | undefined {
    const entry = this.find(path);
    return entry instanceof RegularFile ? entry.bytes : undefined;
  }

  *walk(prefix = ''): Generator<[path: string, file: RegularFile]> {
    for (const [name, entry] of this.entries) {
      if (entry instanceof Directory) yield* entry.walk(`${prefix}${name}/`);
      else yield [prefix + name, entry];
    }
  }
}

export class RegularFile extends Node {
  permissions = 0o644;
  size: number;
  /** Whether anything has written to the file, which then owns its storage. */
  changed = false;
  private storage: Uint8Array;

  constructor(bytes: Uint8Array = new Uint8Array()) {
    super();
    this.storage = bytes;
    this.size = bytes.length;
  }

  get bytes(): Uint8Array {
    return this.storage.subarray(0, this.size);
  }

  resize(size: number): void {
    if (!this.changed || size > this.storage.length) {
      const storage = new Uint8Array(size > this.size ? Math.max(size, this.size * 2) : size);
      storage.set(this.storage.subarray(0, Math.min(size, this.size)));
      this.storage = storage;
      this.changed = true;
    } else if (size < this.size) {
      this.storage.fill(0, size, this.size);
    }
    this.size = size;
  }

  write(position: number, bytes: Uint8Array): void {
    this.resize(Math.max(this.size, position + bytes.length));
    this.storage.set(bytes, position);
  }
}

export const STANDARD_DEVICES = ['stdin', 'stdout', 'stderr'] as const;

/** A file that keeps nothing. */
export class Device extends RegularFile {
  override permissions = 0o666;
  readonly name: (typeof STANDARD_DEVICES)[number] | 'null' | 'full';

  constructor(name: Device['name']) {
    super();
    this.name = name;
  }
}

export type Entry = Directory | RegularFile;
