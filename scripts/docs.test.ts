import { existsSync, globSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked } from 'marked';
import { describe, expect, it } from 'vitest';

const read = (path: string) => readFileSync(path, 'utf8');
const find = (patterns: string[]) => globSync(patterns).map((path) => path.replaceAll('\\', '/'));

const pages = find(['*.md', 'docs/**/*.md']);
/** npm always adds the first two. */
const packaged: string[] = ['README.md', 'LICENSE', ...JSON.parse(read('package.json')).files];
const SOURCE_PATH = /^(bench|components|content|docs|scripts|src|tests|toolchain)\/[\w./-]*$/;
/** Stands for a file that the reader will write. */
const PLACEHOLDER = /[A-Z]{4}/;

function tokensOf(page: string, ...types: string[]) {
  const found: { text: string; href: string }[] = [];
  marked.walkTokens(marked.lexer(read(page)), (token) => {
    if (types.includes(token.type)) found.push(token as (typeof found)[number]);
  });
  return found;
}

const linksOf = (page: string) =>
  tokensOf(page, 'link', 'image')
    .filter(({ href }) => !/^https?:/.test(href))
    .map(({ href }) => {
      const [path, anchor] = href.split('#');
      return { href, anchor, target: path ? posix.join(posix.dirname(page), path) : page };
    });

function anchorsOf(page: string) {
  const slugger = new GithubSlugger();
  return tokensOf(page, 'heading').map(({ text }) => slugger.slug(text));
}

describe.each(pages)('%s', (page) => {
  it('links only to files and headings that the npm package has', () => {
    const broken = linksOf(page).filter(
      ({ target, anchor }) =>
        !existsSync(target) ||
        !packaged.includes(target.split('/')[0]!) ||
        (anchor && !anchorsOf(target).includes(anchor)),
    );
    expect(broken.map(({ href }) => href)).toEqual([]);
  });

  it('names only source paths that exist', () => {
    const paths = tokensOf(page, 'codespan')
      .map(({ text }) => text)
      .filter((text) => SOURCE_PATH.test(text) && !PLACEHOLDER.test(text));
    expect(paths.filter((path) => !existsSync(path))).toEqual([]);
  });

  it('has no line over 120 columns', () => {
    expect(read(page).match(/^.{121,}$/gmu)).toBeNull();
  });
});

it('lists every page in the README', () => {
  const listed = ['README.md', ...linksOf('README.md').map(({ target }) => target)];
  expect(pages).toContain('docs/internals/architecture.md');
  expect(pages.filter((page) => !listed.includes(page))).toEqual([]);
});

it('has every page that the code names', () => {
  const named = find(['{bench,components,scripts,src,tests,toolchain}/**/*.{ts,tsx,astro,mjs}'])
    .map(read)
    .flatMap((source) => source.match(/\bdocs\/[\w/-]+\.md/g) ?? []);
  expect(named).not.toEqual([]);
  expect(named.filter((page) => !pages.includes(page))).toEqual([]);
});
