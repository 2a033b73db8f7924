import type { ReactNode } from 'react';
import { colourPartsOf, type LegendEntry } from '../../picture/shapes';

function Sample({ sample }: Pick<LegendEntry, 'sample'>) {
  const w = sample.kind === 'line' ? 20 : sample.w;
  const pen = {
    stroke: sample.stroke,
    strokeWidth: sample.line,
    strokeDasharray: sample.dashed ? '4 2.5' : undefined,
  };
  return (
    <svg width={w + 4} height={18} viewBox={`${-w / 2 - 2} -9 ${w + 4} 18`} aria-hidden>
      {sample.kind === 'line' ? (
        colourPartsOf(sample).map(({ stroke, part: [from, to] }) => (
          <path key={stroke} d={`M${20 * from - 10} 0H${20 * to - 10}`} {...pen} stroke={stroke} />
        ))
      ) : (
        <>
          <rect
            x={-w / 2}
            y={-sample.h / 2}
            width={w}
            height={sample.h}
            rx={sample.radius}
            fill={sample.fill ?? 'none'}
            {...pen}
          />
          <text y={3} textAnchor="middle" fontSize={sample.size} fill={sample.ink}>
            {sample.text}
          </text>
        </>
      )}
    </svg>
  );
}

interface Props {
  readonly entries: readonly LegendEntry[];
  readonly hint?: string;
  /** Extra list items, shown after the entries. */
  readonly children?: ReactNode;
}

export function Legend({ entries, hint, children }: Props) {
  if (entries.length === 0) return null;
  return (
    <ul className="legend" aria-label="Legend">
      {entries.map(({ text, sample }) => (
        <li key={text}>
          <Sample sample={sample} />
          {text}
        </li>
      ))}
      {hint && <li className="invitation">{hint}</li>}
      {children}
    </ul>
  );
}
