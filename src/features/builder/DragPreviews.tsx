import { createPortal } from 'react-dom';
import { useStore } from 'zustand';
import { boxStyle } from './BagCard';
import { cardSize, clampToBoard } from './board-layout';
import { type BoardModel, dragStore } from './useBoard';

/** Shows on the board the outline of the bag that a drag would make or move, and the link that it draws. */
export function BoardDragPreview({ board }: { board: BoardModel }) {
  const drag = useStore(dragStore, (state) => state.drag);
  if (!drag) return null;
  const { intent } = drag;
  const { cards, size } = board.layout;
  const point = board.toBoardPoint(drag.client);
  const from = intent.kind === 'join' || intent.kind === 'move' ? cards.at(intent.bag) : undefined;
  const to = (intent.kind === 'join' && cards.at(intent.other)) || point;
  const movedCard = intent.kind === 'move' ? from : undefined;
  const outline = intent.kind === 'new-bag' ? cardSize([board.labels[intent.vertex]]) : movedCard;
  return (
    <>
      {from && (
        <svg className="board-lines" aria-hidden>
          <path className={`drawn ${intent.kind}`} d={`M${from.x} ${from.y}L${to.x} ${to.y}`} />
        </svg>
      )}
      {outline && (
        <div className="board-outline" style={boxStyle(clampToBoard({ ...outline, ...point }, size))} />
      )}
    </>
  );
}

/** Shows the dragged vertex, or the loop so far. It covers the whole window, since a drag can leave its pane. */
export function WindowDragPreview({ labels }: { labels: readonly string[] }) {
  const drag = useStore(dragStore, (state) => state.drag);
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
          {labels[intent.vertex]}
        </bdi>
      )}
    </div>,
    document.body,
  );
}
