import { Check, X } from 'lucide-react';
import { useMemo } from 'react';
import type { Graph } from '../../graph/graph';
import { type DecompositionFault, describeFault, validate } from '../../graph/validate';
import type { LegendEntry } from '../../picture/shapes';
import { decompositionOfBags } from '../../trace/state';
import type { Bags } from '../../trace/step';
import { Legend } from '../stage/Legend';

const CONDITIONS: readonly [DecompositionFault['condition'], string][] = [
  ['vertices', 'Each vertex is in a bag'],
  ['edges', 'Each edge is in a bag'],
  ['subtrees', "Each vertex's bags form a subtree"],
];

interface Props {
  readonly graph: Graph;
  readonly bags: Bags;
  /**
   * The legend, if the picture cannot be read without one. If all conditions are met, the legend is shown, with the
   * verdict as one more entry.
   */
  readonly legend?: readonly LegendEntry[];
}

/** Shows which conditions of a tree decomposition the bags on screen meet. */
export function Conditions({ graph, bags, legend }: Props) {
  const faults = useMemo(() => validate(graph, decompositionOfBags(bags)), [graph, bags]);
  const treeFault = faults.find(({ condition }) => condition === 'acyclic' || condition === 'connected');
  if (treeFault) return <p className="bad">{describeFault(graph, treeFault)}</p>;
  if (legend && faults.length === 0) {
    return (
      <Legend entries={legend}>
        <li className="good" title={CONDITIONS.map(([, text]) => `${text}.`).join(' ')}>
          <Check size={15} strokeWidth={3} aria-hidden />3 conditions met
        </li>
      </Legend>
    );
  }
  return (
    <ul className="conditions" aria-label="Conditions">
      {CONDITIONS.map(([condition, text]) => {
        const isMet = faults.every((fault) => fault.condition !== condition);
        const Icon = isMet ? Check : X;
        return (
          <li key={condition} className={isMet ? 'good' : 'bad'}>
            <Icon role="img" aria-hidden={false} aria-label={isMet ? 'Met:' : 'Broken:'} />
            {text}
          </li>
        );
      })}
    </ul>
  );
}
