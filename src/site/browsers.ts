/**
 * The oldest browsers that we support. The build's targets, the lint of APIs and the notice in older
 * browsers all come from here. docs/internals/testing.md says what sets each number.
 */
export const OLDEST_BROWSERS = [
  { name: 'Safari', version: '16.4', engines: ['safari', 'ios'] },
  { name: 'Chrome', version: '117', engines: ['chrome'] },
  { name: 'Edge', version: '117', engines: ['edge'] },
  { name: 'Firefox', version: '121', engines: ['firefox'] },
];

/** As Vite and esbuild spell them. */
export const BUILD_TARGETS = OLDEST_BROWSERS.flatMap(({ version, engines }) =>
  engines.map((engine) => engine + version),
);
