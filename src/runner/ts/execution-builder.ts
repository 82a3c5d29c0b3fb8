import { LIMITS } from '../limits.ts';
import type { Ending, Execution, OutputChunk } from '../types.ts';
import { asText, byteLength, encoder } from './utf8.ts';

/** What an execution has produced, with the output that a replay repeats left out. */
export class ExecutionBuilder {
  readonly #onOutput?: (chunk: OutputChunk) => void;
  readonly #text = { stdout: '', stderr: '' };
  readonly #files = new Map<string, Uint8Array>();
  #repeated = { stdout: 0, stderr: 0 };
  #outputBytes = 0;
  #fileBytes = 0;

  constructor(onOutput?: (chunk: OutputChunk) => void) {
    this.#onOutput = onOutput;
  }

  beginReplay(): void {
    this.#repeated = { stdout: this.#text.stdout.length, stderr: this.#text.stderr.length };
  }

  /** Gives false once the output passes its limit. */
  addOutput(stream: 'stdout' | 'stderr', written: string): boolean {
    const fresh = written.slice(this.#repeated[stream]);
    this.#repeated[stream] -= written.length - fresh.length;
    const room = LIMITS.outputBytes - this.#outputBytes;
    const size = byteLength(fresh);
    const text =
      size > room ? fresh.slice(0, encoder.encodeInto(fresh, new Uint8Array(room)).read) : fresh;
    this.#outputBytes += size;
    this.#text[stream] += text;
    if (text !== '') this.#onOutput?.({ stream, text });
    return size <= room;
  }

  /** Gives false once the files together pass their limit. */
  addFile(name: string, text: string): boolean {
    const bytes = encoder.encode(text);
    this.#fileBytes += bytes.length - (this.#files.get(name)?.length ?? -name.length);
    if (this.#fileBytes > LIMITS.fileBytes) return false;
    this.#files.set(name, bytes);
    return true;
  }

  finish(ending: Ending): Execution {
    const stdoutBytes = encoder.encode(this.#text.stdout);
    return {
      ending,
      stdout: asText(stdoutBytes),
      stdoutBytes,
      stderr: this.#text.stderr,
      files: Object.fromEntries(this.#files),
    };
  }
}
