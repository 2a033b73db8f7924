import { Lasso, Maximize2 } from 'lucide-react';
import { type KeyboardEvent, useEffect, useEffectEvent, useRef } from 'react';
import { widthOf } from '../../graph/decomposition';
import { pluralise } from '../../graph/words';
import { overlap } from '../../layout/geometry';
import { COMMANDS } from '../../ui/commands';
import { CommandButton } from '../../ui/common/CommandButton';
import { useSize } from '../../ui/common/useSize';
import { useSelect } from '../../ui/context';
import { BagCard } from './BagCard';
import { BoardTools } from './BoardTools';
import { Checklist } from './Checklist';
import { BoardDragPreview, WindowDragPreview } from './DragPreviews';
import { LinkButtons, LinkLines } from './Links';
import { hasNonEmptyBag, isValid } from './progress';
import { closestDataIndex, useBagDrag } from './useBagDrag';
import { useBoard } from './useBoard';
import './builder.css';

/** The size that is assumed until the pane has been measured. */
const DEFAULT_PANE_SIZE = { w: 450, h: 400 };

/** The pane on which the user builds a decomposition. */
export default function Board() {
  const body = useRef<HTMLDivElement>(null);
  const view = useRef<HTMLDivElement>(null);
  const sheet = useRef<HTMLDivElement>(null);
  const pane = useSize(body);
  const board = useBoard(sheet, pane?.h ? pane : DEFAULT_PANE_SIZE);
  const { sketch, layout, zoom, progress, chosen, intent } = board;
  const bagDrag = useBagDrag(board.surface);
  const isDone = hasNonEmptyBag(sketch) && isValid(progress);
  const focusBoard = () => view.current?.focus({ preventScroll: true });

  // If the board scrolls, it opens on its largest bag, and later scrolls to the chosen bag.
  const scrolls = pane !== undefined && zoom * layout.size.w > pane.w + 1;
  const isMaximised = useSelect(({ screen }) => screen.maximised === 'side');
  const scrollToBag = useEffectEvent((bag: number | undefined) => {
    const largestBag = sketch.bags.findIndex(({ length }) => length > widthOf(sketch));
    const card = layout.cards.at(bag ?? largestBag);
    if (!card || !pane || !view.current) return;
    const visibleArea = {
      x: view.current.scrollLeft + pane.w / 2,
      y: view.current.scrollTop + pane.h / 2,
      ...pane,
    };
    if (bag === undefined || !overlap(visibleArea, { x: zoom * card.x, y: zoom * card.y, w: 0, h: 0 }))
      view.current.scrollTo(zoom * card.x - pane.w / 2, zoom * card.y - pane.h / 2);
  });
  useEffect(() => {
    if (scrolls) scrollToBag(undefined);
  }, [scrolls]);
  useEffect(() => {
    if (scrolls && chosen !== undefined) scrollToBag(chosen);
  }, [scrolls, chosen]);

  function onKeyDown(event: KeyboardEvent): void {
    const bag = closestDataIndex(event.target, 'bag') ?? chosen;
    const { key, target } = event;
    // Escape first cancels a join, and keeps the bag chosen. Otherwise it clears the choice.
    if (key === 'Escape') board.choose(board.joinSource);
    if (key !== 'Delete' && key !== 'Backspace') return;
    // Without this, the key would also delete the selected vertex from the graph.
    event.preventDefault();
    if (target instanceof HTMLElement && target.matches('.board-chip, .board-unlink')) target.click();
    else if (bag !== undefined) {
      board.removeBag(bag);
      focusBoard();
    }
  }

  return (
    <section
      className={`pane card board ${isDone ? 'done' : ''}`}
      aria-label="Tree decomposition"
      onKeyDown={onKeyDown}
    >
      <div className="board-head">
        <div className="pane-title">
          <h2>Your bags</h2>
          <span role="status" aria-label="Your bags">
            {pluralise(sketch.bags.length, 'bag')}
            {isDone && <b> · width {widthOf(sketch)}</b>}
          </span>
        </div>
        <BoardTools board={board} onRemoved={focusBoard} />
      </div>
      <div ref={body} className="pane-body">
        <div
          ref={view}
          className={`board-view ${scrolls ? 'scrolls' : ''}`}
          data-intent={intent?.kind}
          role="group"
          aria-label="Board"
          tabIndex={scrolls ? 0 : -1}
          {...bagDrag}
        >
          {pane && (
            <div
              className="board-extent"
              style={{ width: zoom * layout.size.w, height: zoom * layout.size.h }}
            >
              <div
                ref={sheet}
                className="board-sheet"
                style={{ width: layout.size.w, height: layout.size.h, scale: String(zoom) }}
                onClick={({ target }) => target === sheet.current && board.choose()}
              >
                <LinkLines board={board} />
                <BoardDragPreview board={board} />
                {sketch.bags.map((_, bag) => (
                  <BagCard key={bag} board={board} bag={bag} />
                ))}
                <LinkButtons board={board} onRemoved={focusBoard} />
              </div>
            </div>
          )}
        </div>
        {sketch.bags.length === 0 && intent?.kind !== 'new-bag' && (
          <p className="pane-hint">
            <Lasso aria-hidden />
            <span>Your bags will appear here.</span>
          </p>
        )}
      </div>
      <div className="board-foot">
        <Checklist board={board} />
        <p className="board-keys muted">
          <kbd>V</kbd> selects the next vertex. <kbd>C</kbd> puts it into the chosen bag.
        </p>
        {(scrolls || isMaximised) && <CommandButton icon={Maximize2} command={COMMANDS.tree} />}
      </div>
      <WindowDragPreview labels={board.labels} />
    </section>
  );
}
