import { createPortal } from 'react-dom';
import { useStore } from 'zustand';
import { boxStyle } from './BagCard';
import { cardSize, keptOnBoard } from './board-layout';
import { type Board, dragging } from './useBoard';

/** On the board: the outline of a bag that would be made or moved, and the link that is being drawn. */
export function BoardGhost({ board }: { board: Board }) {
  const drag = useStore(dragging, (state) => state.drag);
  if (!drag) return null;
  const { intent } = drag;
  const { cards, size } = board.layout;
  const point = board.pointOn(drag.client);
  const from = intent.kind === 'join' || intent.kind === 'move' ? cards.at(intent.bag) : undefined;
  const to = (intent.kind === 'join' && cards.at(intent.other)) || point;
  const outline =
    intent.kind === 'new-bag' ? cardSize([board.texts[intent.vertex]]) : intent.kind === 'move' && from;
  return (
    <>
      {from && (
        <svg className="board-lines" aria-hidden>
          <path className={`drawn ${intent.kind}`} d={`M${from.x} ${from.y}L${to.x} ${to.y}`} />
        </svg>
      )}
      {outline && (
        <div className="board-outline" style={boxStyle(keptOnBoard({ ...outline, ...point }, size))} />
      )}
    </>
  );
}

/** Over the whole window, since these cross from pane to pane: the vertex that is carried, or the loop so far. */
export function WindowGhost({ texts }: { texts: readonly string[] }) {
  const drag = useStore(dragging, (state) => state.drag);
  if (!drag) return null;
  const { intent, client, trail } = drag;
  const points = trail?.map(({ x, y }) => `${x},${y}`).join(' ');
  return createPortal(
    <div className="board-ghosts" aria-hidden>
      {points && (
        <svg>
          <polygon points={points} />
          <polyline points={points} />
        </svg>
      )}
      {'vertex' in intent && (
        <bdi className="carried" style={{ left: client.x, top: client.y }}>
          {texts[intent.vertex]}
        </bdi>
      )}
    </div>,
    document.body,
  );
}
