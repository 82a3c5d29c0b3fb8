/** What our oldest browsers have, by the compatibility data in web-features. */
import { features } from 'web-features';
import { OLDEST_BROWSERS } from '../../src/site/browsers.ts';

interface Status {
  baseline_low_date?: string;
  /** The first version of each browser that has it. */
  support: object;
}

const isAtMost = (since: string | undefined, version: string): boolean =>
  since !== undefined &&
  since.replace('≤', '').localeCompare(version, 'en', { numeric: true }) <= 0;

/** What the data calls the browsers on phones. */
const MOBILE: Record<string, string[]> = {
  ios: ['safari_ios'],
  chrome: ['chrome', 'chrome_android'],
  firefox: ['firefox', 'firefox_android'],
};

const isInAll = ({ support }: Status): boolean =>
  OLDEST_BROWSERS.every(({ engines, version }) =>
    engines
      .flatMap((engine) => MOBILE[engine] ?? engine)
      .every((browser) => isAtMost(Reflect.get(support, browser), version)),
  );

const yearOf = ({ baseline_low_date }: Status): number =>
  Number(/\d{4}/.exec(baseline_low_date ?? '')?.[0] ?? Infinity);

/** Each feature with its parts, which can be years newer than the feature itself. */
const FEATURES = Object.entries(features).flatMap(([id, feature]) =>
  feature.kind === 'feature'
    ? [{ id, whole: feature.status, parts: Object.entries(feature.status.by_compat_key ?? {}) }]
    : [],
);
const PARTS = FEATURES.flatMap(({ parts }) => parts);

/** The Baseline rules know only years. They get the last one that our browsers have all of... */
export const LAST_WHOLE_YEAR =
  Math.min(
    ...[...FEATURES.map(({ whole }) => whole), ...PARTS.map(([, part]) => part)]
      .filter((status) => !isInAll(status))
      .map(yearOf),
  ) - 1;

/** ...and what they have besides, by MDN's keys, such as `css.selectors.has`... */
export const LATER_KEYS = new Set(
  PARTS.filter(([, part]) => isInAll(part) && yearOf(part) > LAST_WHOLE_YEAR).map(([key]) => key),
);

/** A global or a member. The rule cannot see an option, so a new one must not bar its method. */
const NAMED = /^(api|javascript\.builtins(\.Intl)?)(\.[^.]+){1,2}$/;

/** ...or as whole features. */
export const SUPPORTED_FEATURES = FEATURES.filter(
  ({ whole, parts }) =>
    isInAll(whole) && parts.every(([key, part]) => isInAll(part) || !NAMED.test(key)),
).map(({ id }) => id);
