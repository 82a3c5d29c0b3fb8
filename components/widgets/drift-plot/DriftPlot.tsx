import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Money } from '../../../src/core/index.ts';
import { attempt } from '../cpp/parsed.ts';
import { Frame } from '../frame/Frame.tsx';
import type { CommonProps } from '../frame/props.ts';
import { useWidget } from '../frame/use-widget.ts';
import { Presets, Slider, TextField, Why } from '../parts/controls.tsx';
import { roughly } from '../parts/digits.ts';
import { useLastValid } from '../parts/use-last-valid.ts';
import { explain, program } from './explain.ts';
import {
  Drift,
  MAX_AMOUNT_LENGTH,
  parseAmount,
  stopsWith,
  SUMS,
  totalOf,
  type DriftState,
  type Sample,
  type Sum,
} from './model.ts';
import { Plot } from './Plot.tsx';
import './drift-plot.css';

/** A million additions would hold up the paint, so a long run is drawn as it grows. */
const MS_PER_FRAME = 4;
const ADDITIONS_PER_TURN = 2000;

function useSamples(
  amount: Money,
  stops: number[],
  count: number,
  atOnce: boolean,
): { samples: Sample[]; done: boolean } {
  const drift = useMemo(() => new Drift(amount, stops), [amount.cents, stops.join()]);
  const [frames, setFrames] = useState(0);
  const deadline = atOnce ? Infinity : performance.now() + MS_PER_FRAME;
  let done: boolean;
  do done = drift.advance(count, ADDITIONS_PER_TURN);
  while (!done && performance.now() < deadline);
  useEffect(() => {
    if (!done) setFrames(frames + 1);
  });
  return { samples: drift.samples.filter((sample) => sample.count <= count), done };
}

interface TotalsProps {
  sample: Sample;
  amount: Money;
  shown: Sum[];
  onChange: (shown: Sum[]) => void;
}

function Totals({ sample, amount, shown, onChange }: TotalsProps): JSX.Element {
  return (
    <table class="fb-drift-totals">
      <thead>
        <tr>
          <th scope="col">Sum</th>
          <th scope="col">Prints</th>
          <th scope="col">Error now</th>
        </tr>
      </thead>
      <tbody>
        {SUMS.map((sum) => {
          const { text, error } = totalOf(sum, sample, amount);
          const on = shown.includes(sum);
          return (
            <tr>
              <th scope="row">
                <label>
                  <input
                    type="checkbox"
                    checked={on}
                    onChange={() =>
                      onChange(SUMS.filter((each) => shown.includes(each) !== (each === sum)))
                    }
                  />
                  <span>
                    {sum}
                    <svg aria-hidden="true">
                      <line class={`fb-series ${sum}`} x2="100%" y1="50%" y2="50%" />
                    </svg>
                  </span>
                </label>
              </th>
              <td class={text === totalOf('cents', sample, amount).text ? '' : 'fb-w-bad'}>
                {on && text}
              </td>
              <td>{on && (error > 0 ? '+' : '') + roughly(error)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export default function DriftPlot(props: CommonProps<DriftState>): JSX.Element {
  const widget = useWidget('drift-plot', props);
  const { state, update } = widget;
  const parsed = attempt(() => parseAmount(state.amount));
  const amount = useLastValid(parsed.value);
  const stops = stopsWith(state.count);
  const { samples, done } = useSamples(amount, stops, state.count, !widget.touched);
  const last = useLastValid(samples.at(-1));
  const reason = done ? explain(last, amount, state.sums) : { text: 'Adding…' };
  return (
    <Frame
      title={props.title ?? 'Drift plot'}
      widget={widget}
      program={{ source: program(amount, state.count) }}
    >
      <div class="fb-w-row">
        <TextField
          label="Amount to add"
          value={state.amount}
          maxLength={MAX_AMOUNT_LENGTH}
          invalid={!parsed.value}
          onInput={(amount) => update({ amount })}
        />
        <Presets
          values={['0.01', '0.10', '0.25', '19.99']}
          onPick={(amount) => update({ amount })}
        />
      </div>
      <div class={parsed.problem && 'fb-w-stale'}>
        <span class="fb-w-label">Largest error so far, by number of additions</span>
        <Plot samples={samples} sums={state.sums} />
      </div>
      <Slider
        label="Additions"
        text={state.count.toLocaleString('en-US')}
        min={0}
        max={stops.length - 1}
        value={stops.indexOf(state.count)}
        onInput={(index) => update({ count: stops[index] ?? state.count })}
      />
      <Totals
        sample={last}
        amount={amount}
        shown={state.sums}
        onChange={(sums) => update({ sums })}
      />
      <Why {...(parsed.problem ? { text: parsed.problem, tone: 'bad' } : reason)} />
    </Frame>
  );
}
