import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { linkProblem } from './check-links.ts';

test('every lesson that an explanation, note or diagnosis names exists', () => {
  const routes = globSync('src/diagnosis/**/*.ts').flatMap(
    (file) =>
      readFileSync(file, 'utf8').match(
        /(?<=')\/(streams|const|floats|undefined-behaviour|scanf-and-printf)\/[^']*/g,
      ) ?? [],
  );
  expect(routes.length).toBeGreaterThan(30);
  expect([...new Set(routes)].flatMap((route) => linkProblem(route) ?? [])).toEqual([]);
});

test.each(['/streams/nowhere/', '/streams/width-and-fill', '/streams/width-and-fill/#nowhere'])(
  'the link %s is refused',
  (url) => expect(linkProblem(url)).toContain(url),
);
