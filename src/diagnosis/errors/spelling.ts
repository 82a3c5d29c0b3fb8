/** The fewest letters to add, drop, change or swap that turn one word into the other. */
function distance(a: string, b: string): number {
  const table = new Uint8Array((a.length + 1) * (b.length + 1));
  const index = (i: number, j: number): number => i * (b.length + 1) + j;
  const cost = (i: number, j: number): number => table[index(i, j)] ?? 0;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[index(i, j)] =
        i === 0 || j === 0
          ? i + j
          : Math.min(
              cost(i - 1, j) + 1,
              cost(i, j - 1) + 1,
              cost(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
              isSwap ? cost(i - 2, j - 2) + 1 : Infinity,
            );
    }
  }
  return cost(a.length, b.length);
}

const LONGEST_WORD = 60;

/** The words that `word` may be a slip for: all of those that are nearest, if any is near. */
export function nearest(
  word: string,
  words: readonly string[],
  isMeant: (other: string) => boolean = () => true,
): string[] {
  if (word.length > LONGEST_WORD) return [];
  const digitless = (text: string): string => text.replace(/\d+$/, '');
  const near = [...new Set(words)].flatMap((other) => {
    const longer = Math.max(word.length, other.length);
    const allowed = longer < 3 || word.length < 2 ? 0 : longer < 8 ? 1 : 2;
    // `price2` beside `price1` is a new name, not a slip.
    if (digitless(other) === digitless(word) || Math.abs(word.length - other.length) > allowed)
      return [];
    const slips = distance(word.toLowerCase(), other.toLowerCase());
    return slips <= allowed && isMeant(other) ? { other, slips } : [];
  });
  const fewest = Math.min(...near.map(({ slips }) => slips));
  return near.filter(({ slips }) => slips === fewest).map(({ other }) => other);
}
