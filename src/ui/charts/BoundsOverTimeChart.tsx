import { scaleLinear, scaleSqrt } from 'd3-scale';
import type { ReactNode } from 'react';
import { describeInterval, formatDuration } from '../../algorithms/bounds';
import { findingOf, type Result } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import { isGuessed } from '../../lab/guess';
import { usePalette, useSelect } from '../context';
import { Chart, integerTicks, XAxis, YAxis } from './Chart';

const TOP = 14;
const BOTTOM = 150;
const LEFT = 46;
const RIGHT_MARGIN = 46;

/** The lower and upper bound of an open-ended search over time, with the gap between them shaded. */
export default function BoundsOverTimeChart({ result, tools }: { result: Result; tools?: ReactNode }) {
  const palette = usePalette();
  const isGuess = useSelect(isGuessed);
  const upper = result.value;
  const { history = [], lower = upper } = findingOf(result, 'gap') ?? {};
  const first = history.at(0) ?? { ms: 0, lower, upper };
  const samples = [{ ...first, ms: 0 }, ...history, { ms: result.ms, lower, upper }];
  const y = scaleLinear([Math.max(-1, first.lower - 1), first.upper + 1], [BOTTOM, TOP]);
  return (
    <Chart
      title={`${algorithmById(result.algorithm).name}: the bounds close in`}
      note={`${describeInterval({ lower, upper }, isGuess)}, after ${formatDuration(result.ms)}. The time axis is stretched at its start.`}
      height={BOTTOM + 24}
      tools={tools}
    >
      {(width) => {
        // Most improvements come in the first moments, so the time axis has a square-root scale.
        const x = scaleSqrt([0, Math.max(1, result.ms)], [LEFT, width - RIGHT_MARGIN]);
        // The corners of a step line: at each sample, first the previous value and then the new value.
        const stepPoints = (side: 'lower' | 'upper') =>
          samples.flatMap(({ ms }, i) =>
            [samples[Math.max(0, i - 1)], samples[i]].map((sample) => `${x(ms)} ${y(sample[side])}`),
          );
        const areLabelsClose = y(lower) - y(upper) < 14;
        return (
          <>
            <path
              d={`M${[...stepPoints('upper'), ...stepPoints('lower').reverse()].join('L')}Z`}
              fill={palette.currentSoft}
            />
            <YAxis
              ticks={integerTicks(y, 4)}
              at={y}
              span={[LEFT, width - RIGHT_MARGIN]}
              title={{ text: 'treewidth', at: (TOP + BOTTOM) / 2 }}
            />
            <XAxis
              ticks={x.ticks(3)}
              at={x}
              span={[BOTTOM, BOTTOM]}
              format={(ms) => (ms < 1000 ? `${ms} ms` : `${ms / 1000} s`)}
            />
            {(['upper', 'lower'] as const).map((side) => {
              const isUpper = side === 'upper';
              const colour = isUpper ? palette.touched : palette.witness;
              const bound = isUpper ? upper : lower;
              const labelShift = isUpper ? -7 : 7;
              return (
                <g key={side}>
                  <path d={`M${stepPoints(side).join('L')}`} fill="none" stroke={colour} strokeWidth={2.5} />
                  <text
                    x={width - 40}
                    y={y(bound) + 4.5 + (areLabelsClose ? labelShift : 0)}
                    fill={colour}
                    fontWeight={700}
                  >
                    {isUpper ? '≤' : '≥'} {bound}
                  </text>
                </g>
              );
            })}
          </>
        );
      }}
    </Chart>
  );
}
