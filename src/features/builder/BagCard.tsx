import { X } from 'lucide-react';
import type { CSSProperties } from 'react';
import type { Rect } from '../../layout/geometry';
import { pointing } from '../../ui/common/SentenceView';
import { useLab, useSelect } from '../../ui/context';
import { chipWidth } from './board-layout';
import { targetOf } from './intent';
import type { Board } from './useBoard';

export const boxStyle = ({ x, y, w, h }: Rect): CSSProperties => ({
  left: x - w / 2,
  top: y - h / 2,
  width: w,
  height: h,
});

const classes = (...names: (string | false)[]) => names.filter(Boolean).join(' ');

/** One bag on the board. While the bag is chosen, each of its vertices is a button that removes the vertex. */
export function BagCard({ board, bag }: { board: Board; bag: number }) {
  const lab = useLab();
  const { graph, labels, sketch, layout, progress, intent, chosen, joinSource } = board;
  const members = sketch.bags[bag];
  const pointed = useSelect(({ screen: { pointed: subject } }) =>
    subject?.kind === 'vertex' && members.includes(subject.vertex) ? subject.vertex : undefined,
  );
  const isChosen = bag === chosen;
  const leaving = intent?.kind === 'take-out' && intent.bag === bag ? intent.vertex : undefined;
  const contents = members.map((v) => graph.names[v]).join(', ') || 'empty';
  return (
    <div
      className={classes(
        'board-bag',
        isChosen && 'chosen',
        targetOf(sketch, intent) === bag && 'target',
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
        const look = {
          className: classes(
            'board-chip',
            progress.apart.includes(v) && 'apart',
            v === pointed && 'pointed',
            v === leaving && 'leaving',
          ),
          style: { width: chipWidth(labels[v]) },
          'data-vertex': v,
          ...pointing(lab, v),
        };
        return isChosen ? (
          <button
            key={v}
            type="button"
            aria-label={`Take ${graph.names[v]} out of bag ${bag + 1}`}
            {...look}
            onClick={(event) => {
              event.stopPropagation();
              // This button is about to disappear, so the focus moves to the button of the bag.
              event.currentTarget.parentElement?.querySelector('button')?.focus();
              look.onPointerLeave();
              board.toggle(v);
            }}
          >
            <bdi>{labels[v]}</bdi>
            <X aria-hidden />
          </button>
        ) : (
          <bdi key={v} aria-hidden {...look}>
            {labels[v]}
          </bdi>
        );
      })}
    </div>
  );
}
