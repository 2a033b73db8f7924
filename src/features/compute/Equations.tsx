import type { Equation } from '../../trace/table';
import { SentenceView } from '../../ui/common/SentenceView';
import { useGraph, useShownFrame } from '../../ui/context';

import './equations.css';

interface Props {
  readonly equations: readonly Equation[];
  /** Set while the user is being asked for the result. */
  readonly hidesNumbers?: boolean;
}

/** Shows each recurrence as a formula, followed by the same formula with its numbers filled in. */
export function Equations({ equations, hidesNumbers }: Props) {
  const { names } = useGraph();
  const frame = useShownFrame();
  return (
    <div className="equations" role="status" aria-label="Recurrence">
      {equations.map(({ formula, numbers }, i) => (
        <p key={i}>
          <SentenceView sentence={formula} names={names} frame={frame} />{' '}
          <b>= {hidesNumbers ? '?' : numbers}</b>
        </p>
      ))}
    </div>
  );
}
