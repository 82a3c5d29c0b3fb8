import type { Flag } from '../../core/streams/types.ts';
import { replay } from './replay.ts';
import type { FormatSettings, TraceEvent } from '../../runner/stream-events.ts';

/** A setting without which a write would have produced other text. */
export interface Influence {
  setting: string;
  /** The manipulator that gives the setting this value. */
  label: string;
  setBy?: TraceEvent;
}

interface Setting {
  name: string;
  label(settings: FormatSettings): string;
  atDefault(settings: FormatSettings): FormatSettings;
  isSetBy(event: TraceEvent): boolean;
}

const flagGroup = (
  name: string,
  group: Flag[],
  whenNone: string,
  initial: Flag[] = [],
): Setting => ({
  name,
  label({ flags }) {
    const set = group.filter((flag) => flags.includes(flag));
    return set.join(' | ').replace('fixed | scientific', 'hexfloat') || whenNone;
  },
  atDefault: (settings) => ({
    ...settings,
    flags: [...settings.flags.filter((flag) => !group.includes(flag)), ...initial],
  }),
  isSetBy: ({ type, addressed }) =>
    type === 'flags' && (addressed?.some((flag) => group.includes(flag)) ?? true),
});

const scalar = <Name extends 'width' | 'precision' | 'fill'>(
  name: Name,
  initial: FormatSettings[Name],
  label: Setting['label'],
): Setting => ({
  name,
  label,
  atDefault: (settings) => ({ ...settings, [name]: initial }),
  isSetBy: ({ type }) => type === name,
});

const SWITCHES: Flag[] = ['boolalpha', 'showbase', 'showpoint', 'showpos', 'uppercase'];

const SETTINGS: Setting[] = [
  flagGroup('base', ['dec', 'hex', 'oct'], 'setbase(0)', ['dec']),
  scalar('fill', ' ', ({ fill }) => `setfill('${fill}')`),
  scalar('width', 0, ({ width }) => `setw(${width})`),
  flagGroup('notation', ['fixed', 'scientific'], 'defaultfloat'),
  scalar('precision', 6, ({ precision }) => `setprecision(${precision})`),
  flagGroup('side', ['left', 'right', 'internal'], 'right'),
  ...SWITCHES.map((flag) => flagGroup(flag, [flag], `no${flag}`)),
  flagGroup('skipws', ['skipws'], 'noskipws', ['skipws']),
];

/** The manipulator that a `format` event amounts to. */
export function settingLabel(event: TraceEvent): string {
  const [only, ...others] = SETTINGS.filter((setting) => setting.isSetBy(event));
  return only && others.length === 0 ? only.label(event.settings) : 'flags(...)';
}

/** Finds them by replaying the write with each setting back at its default. */
export function influencesOn(events: TraceEvent[], index: number): Influence[] {
  const write = events[index];
  if (write?.kind !== 'write') return [];
  const changed = SETTINGS.filter(
    ({ label, atDefault }) => label(atDefault(write.settings)) !== label(write.settings),
  );
  return changed.flatMap(({ name, label, atDefault, isSetBy }) => {
    const without = replay(write, 'libc++', atDefault(write.settings));
    if (!without || without.produced === write.produced) return [];
    const setBy = events.findLast(
      (event, at) =>
        at < index &&
        event.kind === 'format' &&
        event.stream === write.stream &&
        (event.type === 'all' || isSetBy(event)),
    );
    return { setting: name, label: label(write.settings), setBy };
  });
}
