import { X } from 'lucide-react';
import { middleOfLink } from './board-layout';
import type { BoardModel } from './useBoard';

/** The tree edges between the bags. A click on a link chooses one of its bags, which shows the link's remove button. */
export function LinkLines({ board }: { board: BoardModel }) {
  const { sketch, layout, progress } = board;
  return (
    <svg className="board-lines" aria-hidden>
      {sketch.edges.map(([a, b], link) => {
        const [from, to] = [layout.cards[a], layout.cards[b]];
        const d = `M${from.x} ${from.y}L${to.x} ${to.y}`;
        return (
          <g key={`${a} ${b} ${link}`} className={progress.cycle.includes(link) ? 'in-cycle' : undefined}>
            <path className="line" d={d} style={{ d: `path("${d}")` }} />
            <path className="reach" d={d} onClick={() => board.choose(a)} />
          </g>
        );
      })}
    </svg>
  );
}

/** A remove button on each link of the chosen bag, and on each link of a cycle. */
export function LinkButtons({ board, onRemoved }: { board: BoardModel; onRemoved: () => void }) {
  const { sketch, layout, progress, chosen, intent } = board;
  return sketch.edges.map(([a, b], link) => {
    const hasButton = a === chosen || b === chosen || progress.cycle.includes(link);
    if (intent || !hasButton) return null;
    const { x, y } = middleOfLink(layout.cards[a], layout.cards[b]);
    const label = `Remove the link between bags ${Math.min(a, b) + 1} and ${Math.max(a, b) + 1}`;
    return (
      <button
        key={`${a} ${b} ${link}`}
        type="button"
        className="board-unlink"
        style={{ left: x, top: y }}
        aria-label={label}
        title={label}
        onClick={() => {
          board.removeLink(link);
          onRemoved();
        }}
      >
        <X aria-hidden />
      </button>
    );
  });
}
