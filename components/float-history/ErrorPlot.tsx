import type { JSX } from 'preact';
import type { FloatHistory } from '../../src/runner/float-observations.ts';

const roughly = (value: number): string =>
  value && Math.abs(value) < 1e-3 ? value.toExponential(1) : String(Number(value.toPrecision(2)));

/** How far a variable was from its value on paper, update by update. */
export function ErrorPlot({
  name,
  points,
}: NonNullable<FloatHistory['buildUp']>): JSX.Element | null {
  const errors = points.map(([, error]) => error);
  const [low, high] = [Math.min(0, ...errors), Math.max(0, ...errors)];
  const [rounds = 1, last = 0] = points.at(-1) ?? [];
  if (!(high > low) || !Number.isFinite(high - low)) return null;
  const down = (error: number): number => (100 * (high - error)) / (high - low);
  const count = rounds.toLocaleString('en');
  // A label too near the one for 0 would cover it.
  const levels = [0, ...[low, high].filter((level) => Math.abs(down(level) - down(0)) > 15)];
  return (
    <figure class="float-plot">
      <figcaption>
        The error of {name ? <code>{name}</code> : 'the running value'}, over its {count} updates
      </figcaption>
      <svg
        role="img"
        aria-label={`The error stays between ${roughly(low)} and ${roughly(high)}, and ends at ${roughly(last)}.`}
      >
        {levels.map((level) => (
          <g>
            <line
              class={level ? '' : 'float-zero'}
              x2="100%"
              y1={`${down(level)}%`}
              y2={`${down(level)}%`}
            />
            <text x={-6} y={`${down(level)}%`} dy={4} text-anchor="end">
              {roughly(level)}
            </text>
          </g>
        ))}
        <text y="100%" dy={16}>
          start
        </text>
        <text x="100%" y="100%" dy={16} text-anchor="end">
          update {count}
        </text>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <polyline
            points={points
              .map(([round, error]) => `${(100 * round) / rounds},${down(error)}`)
              .join(' ')}
          />
        </svg>
        <circle cx="100%" cy={`${down(last)}%`} r={3} />
      </svg>
    </figure>
  );
}
