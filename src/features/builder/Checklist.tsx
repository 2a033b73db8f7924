import { Check, CircleDashed } from 'lucide-react';
import { edgeCount, vertexCount } from '../../graph/graph';
import { hasNonEmptyBag, isTree } from './progress';
import type { BoardModel } from './useBoard';

/**
 * Lists the three conditions of a tree decomposition, and that the bags must form a tree. An unmet condition is work
 * that is still to do and not an error, so it is not red.
 */
export function Checklist({ board: { graph, sketch, progress } }: { board: BoardModel }) {
  const { missing, uncovered, disconnected } = progress;
  const tally = (remaining: number, total: number) => (remaining > 0 ? ` ${total - remaining}/${total}` : '');
  const items = [
    [`Vertices${tally(missing.length, vertexCount(graph))}`, 'Each vertex is in a bag', missing.length === 0],
    [`Edges${tally(uncovered.length, edgeCount(graph))}`, 'Each edge is in a bag', uncovered.length === 0],
    ['Connected', "Each vertex's bags form a subtree", disconnected.length === 0],
    ['One tree', 'The bags form one tree', isTree(progress)],
  ] as const;
  return (
    <ul className="conditions" aria-label="Conditions">
      {items.map(([text, title, holds]) => {
        const isMet = holds && hasNonEmptyBag(sketch);
        const Icon = isMet ? Check : CircleDashed;
        return (
          <li key={title} className={isMet ? 'good' : 'muted'} title={title}>
            <Icon role="img" aria-hidden={false} aria-label={isMet ? 'Met:' : 'Not yet:'} />
            {text}
          </li>
        );
      })}
    </ul>
  );
}
