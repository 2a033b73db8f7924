import { Eraser, Plus, Trash2 } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { range } from '../../graph/graph';
import { lookOf } from '../../picture/roles';
import { IconButton } from '../../ui/common/IconButton';
import { useLab, usePalette, useSelect } from '../../ui/context';
import { chosenSetIndexIn, deleteAllSets, deleteSet, setsIn } from './edits';
import { brush, NEW_SET } from './painting';
import './paint.css';

/** A button for each set, in its colour. Strokes and clicks on the graph change the chosen set. */
export default function SetBar() {
  const lab = useLab();
  const palette = usePalette();
  const count = useSelect((state) => setsIn(state).length);
  const chosen = useSelect(chosenSetIndexIn);
  const isNew = chosen === count;
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const button = list.current?.children[chosen];
    // `scrollIntoView` could also scroll the page, which must not move under a finger that paints.
    if (button instanceof HTMLElement)
      list.current?.scrollTo({
        left: button.offsetLeft + (button.offsetWidth - list.current.clientWidth) / 2,
      });
  }, [chosen]);
  return (
    <div className="set-bar" role="group" aria-label="Painted sets">
      <div ref={list} className="set-list">
        {range(isNew ? count + 1 : count).map((i) => {
          const { fill, stroke, ink } = lookOf(i, palette, 0);
          return (
            <button
              key={i}
              type="button"
              className={i === count ? 'empty' : undefined}
              style={{ borderColor: stroke, ...(i < count && { background: fill, color: ink }) }}
              aria-label={`Set ${i + 1}`}
              aria-pressed={i === chosen}
              onClick={() => brush.set(lab, { chosen: i })}
            >
              {i + 1}
            </button>
          );
        })}
      </div>
      <button
        type="button"
        className="button quiet"
        title={`${NEW_SET.label} (${NEW_SET.keys[0]})`}
        disabled={isNew}
        onClick={() => NEW_SET.run(lab)}
      >
        <Plus aria-hidden />
        New set
      </button>
      <IconButton icon={Eraser} label="Delete this set" disabled={isNew} onClick={() => deleteSet(lab)} />
      <IconButton
        icon={Trash2}
        label="Delete all sets"
        disabled={count === 0}
        onClick={() => deleteAllSets(lab)}
      />
    </div>
  );
}
