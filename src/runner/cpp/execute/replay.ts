/**
 * A program is run again from the start after each typed line, and once more to be checked. This
 * records the time and chance that it saw, so that each run retraces the one before.
 */
export interface Recording {
  seed: number;
  /** Pairs of a clock reading and how many times in a row it was given. */
  clock: number[];
}

export const newRecording = (): Recording => ({ seed: Math.random() * 2 ** 32, clock: [] });

const TICKS_PER_MILLISECOND = 100;

function block(milliseconds: number): void {
  // Shared memory is available this way even on a page that is not cross-origin isolated.
  const { buffer } = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true });
  Atomics.wait(new Int32Array(buffer), 0, 0, milliseconds);
}

export class Replay {
  /** The latest reading of the clock. Files are stamped with it, so that writing adds none to the record. */
  latest = 0;
  private readonly clock: number[];
  private readonly recorded: number;
  private position = 0;
  private repeats = 0;
  private state: number;

  /** Extends `recording` once it has been played back. */
  constructor(recording: Recording) {
    this.clock = recording.clock;
    this.recorded = recording.clock.length;
    this.state = recording.seed;
  }

  now(): number {
    const { clock } = this;
    if (this.position < this.recorded) {
      const reading = clock[this.position] ?? 0;
      if (++this.repeats === clock[this.position + 1]) {
        this.position += 2;
        this.repeats = 0;
      }
      return (this.latest = reading);
    }
    const exact = performance.timeOrigin + performance.now();
    const reading = Math.floor(exact * TICKS_PER_MILLISECOND) / TICKS_PER_MILLISECOND;
    if (clock.at(-2) === reading) clock.push((clock.pop() ?? 0) + 1);
    else clock.push(reading, 1);
    return (this.latest = reading);
  }

  sleep(milliseconds: number): void {
    const isReplaying = this.position < this.recorded;
    if (!isReplaying && milliseconds > 0) block(milliseconds);
    // The reading marks this sleep as served.
    this.now();
  }

  fillRandom(bytes: Uint8Array): void {
    for (let index = 0; index < bytes.length; index++) {
      this.state = (this.state + 0x9e3779b9) >>> 0;
      let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
      mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
      bytes[index] = mixed >>> 24;
    }
  }
}
