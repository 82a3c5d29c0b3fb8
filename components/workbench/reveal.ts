/** Where the buttons follow the window, the part of the workbench that answers may be far away. */
export function reveal(part: '.wb-output' | '.wb-tool', within: Element | null): void {
  const bench = within?.closest('.wb');
  const controls = bench?.querySelector('.wb-controls');
  if (!controls || getComputedStyle(controls).position !== 'sticky') return;
  bench?.querySelector(part)?.scrollIntoView({ block: 'nearest' });
}
