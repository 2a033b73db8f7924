import { X } from 'lucide-react';
import type { CSSProperties } from 'react';
import type { Rect } from '../../layout/geometry';
import { vertexHoverProps } from '../../ui/common/SentenceView';
import { useLab, useSelect } from '../../ui/context';
import { chipWidth } from './board-layout';
import { dropTargetOf } from './intent';
import type { BoardModel } from './useBoard';

export const boxStyle = ({ x, y, w, h }: Rect): CSSProperties => ({
  left: x - w / 2,
  top: y - h / 2,
  width: w,
  height: h,
});

const classNames = (...names: (string | false)[]) => names.filter(Boolean).join(' ');

/** One bag on the board. While the bag is chosen, each of its vertices is a button that removes the vertex. */
export function BagCard({ board, bag }: { board: BoardModel; bag: number }) {
  const lab = useLab();
  const { graph, labels, sketch, layout, progress, intent, chosen, joinSource } = board;
  const members = sketch.bags[bag];
  const pointed = useSelect(({ screen: { pointed: subject } }) =>
    subject?.kind === 'vertex' && members.includes(subject.vertex) ? subject.vertex : undefined,
  );
  const isChosen = bag === chosen;
  const leavingVertex = intent?.kind === 'take-out' && intent.bag === bag ? intent.vertex : undefined;
  const contents = members.map((v) => graph.names[v]).join(', ') || 'empty';
  return (
    <div
      className={classNames(
        'board-bag',
        isChosen && 'chosen',
        dropTargetOf(sketch, intent) === bag && 'target',
        joinSource !== undefined && !isChosen && 'offered',
      )}
      style={boxStyle(layout.cards[bag])}
      data-bag={bag}
      onPointerEnter={({ pointerType }) => pointerType === 'mouse' && board.setPointedBag(bag)}
      onPointerLeave={() => board.setPointedBag(undefined)}
      onClick={() => board.pressBag(bag)}
    >
      <button
        type="button"
        className="board-bag-face"
        aria-label={`Bag ${bag + 1}: ${contents}`}
        aria-pressed={isChosen}
      >
        Bag {bag + 1}
      </button>
      {members.map((v) => {
        const chipProps = {
          className: classNames(
            'board-chip',
            progress.disconnected.includes(v) && 'apart',
            v === pointed && 'pointed',
            v === leavingVertex && 'leaving',
          ),
          style: { width: chipWidth(labels[v]) },
          'data-vertex': v,
          ...vertexHoverProps(lab, v),
        };
        return isChosen ? (
          <button
            key={v}
            type="button"
            aria-label={`Take ${graph.names[v]} out of bag ${bag + 1}`}
            {...chipProps}
            onClick={(event) => {
              event.stopPropagation();
              // This button is about to disappear, so the focus moves to the button of the bag.
              event.currentTarget.parentElement?.querySelector('button')?.focus();
              chipProps.onPointerLeave();
              board.toggle(v);
            }}
          >
            <bdi>{labels[v]}</bdi>
            <X aria-hidden />
          </button>
        ) : (
          <bdi key={v} aria-hidden {...chipProps}>
            {labels[v]}
          </bdi>
        );
      })}
    </div>
  );
}
