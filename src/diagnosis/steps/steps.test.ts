import { afterAll, describe, expect, test } from 'vitest';
import { createRunner } from '../../runner/node.ts';
import { stepThrough } from './fixtures/stepping.ts';
import { justChanged, limitNote, sentenceAt } from './sentences.ts';

const runner = createRunner('cpp');
afterAll(() => runner.dispose());

/** Lines are found by a piece of their text. */
async function steps(source, { stdin, limits, ...program } = {}) {
  const stepped = await stepThrough(runner, { source, ...program }, stdin, limits);
  const { timeline, visits, named } = stepped;
  const lines = source.split('\n');
  const lineOf = (text) => lines.findIndex((line) => line.includes(text)) + 1;
  const at = (text, visit = 0) => visits(lineOf(text)).at(visit);
  return {
    ...stepped,
    lineOf,
    at,
    texts: (text, visit) =>
      Object.fromEntries(
        Object.values(named(at(text, visit))).map(({ name, text }) => [name, text]),
      ),
    said(text, visit) {
      const step = at(text, visit);
      return sentenceAt(timeline, step, justChanged(timeline, step, timeline.variablesAt(step)));
    },
    path: () =>
      [...stepped.trace.log.steps.keys()]
        .filter((step) => timeline.isLine(step))
        .map((step) => timeline.placeAt(step).line),
  };
}

describe('steps', { timeout: 120_000 }, () => {
  test('a statement is one step, a loop one more in each round, and a function ends on its brace', async () => {
    const { path } = await steps(`void add(int& total, int n) {
      total =
        total + n;
    }
    int main() {
      int total = 0;
      for (int i = 0; i < 2; i++) {
        add(total,
            i);
      }
      while (total < 3) total++;
      for (;;) {
        break;
      }
      return 0;
    }`);
    expect(path()).toEqual([6, 7, 8, 2, 4, 7, 8, 2, 4, 7, 11, 11, 11, 13, 15]);
  });

  test('initializing, assigning, locking, hiding, and the last write', async () => {
    const { texts, said, named, at, timeline, lineOf } = await steps(
      `#include <iostream>
    int twice(int n) { return 2 * n; }
    int size = 1;
    int main() {
      int later;
      const int fixed = twice(4);
      later = 5;
      later = 5; // again
      int typed; std::cin >> typed;
      int size = 2;
      return 0;
    }`,
      { stdin: '7' },
    );
    expect(texts('int later')).toEqual({ size: '1' });
    expect(said('const int')).toBe('Line 5 declared `later` without a value.');
    const inCall = at('int twice');
    const waiting = timeline.variablesAt(inCall, timeline.callsAt(inCall)[1]).at(-1);
    expect(waiting).toMatchObject({ name: 'fixed', text: 'no value yet', isLocked: false });
    expect(named(at('later = 5')).fixed).toMatchObject({ text: '8', isLocked: true });
    expect(said('later = 5')).toMatch(/^Line 6 initialized `fixed` with `8`/);
    expect(said('again')).toBe('Line 7 assigned `5` to `later`.');
    expect(said('size = 2')).toBe('Line 9 changed `typed` to `7`.');
    const end = at('return 0');
    expect(timeline.placeAt(named(end).later.writer).line).toBe(lineOf('again'));
    const sizes = timeline.variablesAt(end).filter(({ name }) => name === 'size');
    expect(sizes.map(({ text, isHidden }) => [text, isHidden])).toEqual([
      ['1', true],
      ['2', false],
    ]);
    expect(timeline.over(at('const int'), 1)).toBe(at('later = 5'));
    expect(timeline.over(at('later = 5'), -1)).toBe(at('const int'));
  });

  test('globals are initialized in order, a static once, and members before the body', async () => {
    const { path, texts, said, timeline } = await steps(`extern int late;
    int count() {
      static int calls = late + 10;
      static int limit = 3;
      return ++calls + limit;
    }
    const int early = 2;
    int late = count();
    struct Box {
      const int width;
      int height;
      Box(int n)
        : width(n) {
        height = n;
      } // built
    };
    int main() {
      Box box(count());
    }`);
    expect(path()).toEqual([7, 8, 3, 4, 5, 18, 5, 13, 14, 15, 19]);
    expect(timeline.callsAt(0)[0].name).toBe('(before main)');
    expect(texts('static int calls')).toEqual({ late: 'not initialized yet' });
    expect(texts('++calls', 1)).toEqual({ late: '14', calls: '11', limit: '3' });
    expect(said('height = n')).toMatch(/^Line 13 initialized `width` with `15`/);
    expect(said('built')).toBe('Line 14 assigned `15` to `height`.');
  });

  test("a global's const member is not locked before its initializer", async () => {
    const { named, at } = await steps(`int next() { return 4; }
    struct Box {
      const int width, height;
      Box()
        : width(0),
          height(next()) {
      } // built
    } box;
    int main() {}`);
    const members = (text) =>
      ['width', 'height']
        .map((name) => named(at(text))[name])
        .map((shown) => [shown.text, shown.isLocked]);
    expect(members('height(next')).toEqual([
      ['0', true],
      ['no value yet', false],
    ]);
    expect(members('built')).toEqual([
      ['0', true],
      ['4', true],
    ]);
  });

  test('references, pointers, views and streams', async () => {
    const { named, at, texts } = await steps(`#include <bits/stdc++.h>
    using namespace std;
    struct Node { int value; Node* next; };
    int main() {
      vector<Node> nodes{{1, nullptr}, {2, nullptr}};
      map<string, int> ages{{"Ada", 36}};
      int& age = ages["Ada"];
      int* value = &nodes[1].value;
      Node* ring = new Node{7, nullptr};
      ring->next = ring;
      string text = "12 monkeys and more";
      string_view word = string_view(text).substr(3, 7);
      istringstream in("12 x");
      istream& console = cin;
      in >> age >> age;
      auto first = ages.begin(), last = ages.end();
      unordered_set<int> hashed{4}; stack<char> pile; pile.push('a');
      variant<int, string> either = "b"; vector<bool> flags{true, false};
      long double third = 1.0L / 3;
      const exception& error = out_of_range("too far");
      return 0;
    }`);
    const { age, word, in: stream, console } = named(at('return 0'));
    expect([age.refersTo, word.refersTo, console.refersTo]).toEqual(['ages["Ada"]', 'text', 'cin']);
    expect(stream.text.slice(0, stream.cursor)).toBe('"12 ');
    expect(texts('return 0')).toMatchObject({
      value: '&nodes[1].value',
      ring: '→ {value = 7, next = → …}',
      word: '"monkeys"',
      in: '"12 x", position 3, fail',
      first: '→ {"Ada", 0}',
      last: 'end()',
      error: 'out_of_range("too far")',
      hashed: '{4}',
      pile: "{'a'}",
      either: '"b"',
      flags: '{true, false}',
      third: '0.3333333333333333333333333333333333',
    });
  });

  test('unset, dangling, damaged and long objects show no garbage', async () => {
    const { texts, trace, timeline, lineOf } = await steps(`#include <bits/stdc++.h>
    using namespace std;
    int* escape() { int local = 1; return &local; }
    int main() {
      int unset; bool flag; char text[4]; int part[3]; int* wild;
      part[1] = 2;
      int* gone = escape();
      vector<int> many(1000, 7), moved{1};
      int& stale = moved[0];
      moved.resize(100);
      int copy = unset + 1;
      auto& broken = *new map<int, string>{{1, "a"}};
      auto& wrecked = *new string(50, 'x');
      memset((void*)&broken, 0x7e, sizeof broken); memset((void*)&wrecked, 0x7e, sizeof wrecked);
      return 0;
    }`);
    expect(texts('return 0')).toMatchObject({
      unset: 'no value yet',
      flag: 'no value yet',
      text: 'no value yet',
      wild: 'no value yet',
      part: '{?, 2, ?}',
      gone: '(dangling: local no longer exists)',
      stale: '(dangling: the object no longer exists)',
      many: `{${'7, '.repeat(40)}…} (size 1000)`,
      broken: '(damaged)',
      wrecked: '(damaged)',
    });
    const [finding] = trace.findings;
    expect([finding.id, timeline.placeAt(finding.step).line]).toEqual([
      'uninitialized',
      lineOf('int copy'),
    ]);
  });

  test("a float's finding has its step, and printing one adds none", async () => {
    const { trace, timeline, named, lineOf } = await steps(`#include <iostream>
    int main() {
      double sum = 0.1;
      std::cout << sum;
      sum += 0.2;
      if (sum == 0.3) return 1;
    }`);
    const [{ step }] = trace.findings;
    expect([timeline.placeAt(step).line, named(step).sum.text]).toEqual([
      lineOf('if (sum'),
      '0.30000000000000004',
    ]);
    expect(timeline.length).toBe(7);
  });

  test('100,000 steps are kept whole, and a longer run keeps its start, its operations and its end', async () => {
    const counting = (rounds) => `#include <iostream>
    int main() {
      int sum = 0;
      for (int i = 0; i < ${rounds}; i++) {
        if (i == 60000) std::cout << sum;
        sum += 2;
      }
      return 0;
    }`;
    const whole = await steps(counting(33_333));
    expect([whole.timeline.length, limitNote(whole.trace.log)]).toEqual([100_002, undefined]);

    const { texts, trace, timeline, named } = await steps(counting(100_000));
    expect(limitNote(trace.log)).toMatch(/300,003 steps.* first 100,000 and the last 2,000\./);
    expect(texts('sum += 2')).toEqual({ sum: '0', i: '0' });
    expect(named(timeline.stepOfOperation(0)).sum.text).toBe('120000');
    expect(texts('sum += 2', -1)).toEqual({ sum: '199998', i: '99999' });
    expect(texts('return 0')).toEqual({ sum: '200000' });
  });

  test('a run that is given up says so, and one that crashes keeps its steps', async () => {
    const long = await steps('int main() {\nfor (int i = 0; i < 9999; i++);\n}', {
      limits: { first: 5, last: 2, most: 50 },
    });
    expect(limitNote(long.trace.log)).toMatch(/stopped after 50 steps.* first 5 and the last 2\./);
    const crash = await steps('int main() {\nint* p = nullptr;\n*p = 1;\n}');
    expect([crash.path(), crash.texts('*p = 1')]).toEqual([[2, 3], { p: 'nullptr' }]);
  });

  test('further files have their own lines and globals, under any standard', async () => {
    const sources = {
      'other.cpp': 'static int own = 5;\nint shared = 6;\nint get() {\nreturn own;\n}',
    };
    const { timeline, texts } = await steps('int get();\nint main() {\nreturn get();\n}', {
      sources,
      standard: 'c++17',
    });
    const last = timeline.length - 1;
    expect(timeline.placeAt(last)).toEqual({ file: 'other.cpp', line: 4 });
    expect(timeline.variablesAt(last).map(({ name }) => name)).toEqual(['own', 'shared']);
    expect(texts('return get')).not.toHaveProperty('own');
  });
});
