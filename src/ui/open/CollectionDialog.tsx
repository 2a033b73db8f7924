import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState } from 'react';
import { formatCount, shorten, sizeOf } from '../../graph/words';
import { openInput, useCollection } from '../../state/open';
import { thenExplore } from '../../state/view';
import { Dialog } from '../common/Dialog';
import { NumberField } from '../common/Field';
import { IconButton } from '../common/IconButton';
import { useTask } from '../common/useTask';
import { Thumbnail } from './Thumbnail';

/** The choice among the graphs of one file. */
export default function CollectionDialog() {
  const { title = '', input, count } = useCollection();
  const [number, setNumber] = useState(1);
  const chosen = useMemo(() => input && { ...input, index: number - 1 }, [input, number]);
  const { output: reading, error } = useTask('read', chosen);
  const { input: drawn, output: positions } = useTask(
    'layout',
    useMemo(() => reading && { graph: reading.graph }, [reading]),
  );
  return (
    <Dialog title={`${shorten(title, 30)} holds ${formatCount(count)} graphs`}>
      <div className="generate-preview">
        {!error && drawn && positions && <Thumbnail drawing={{ graph: drawn.graph, positions }} large />}
        <p className={error ? 'bad' : 'muted'} role="status" aria-label="Preview">
          {error ?? (reading && sizeOf(reading.graph))}
        </p>
      </div>
      <div className="dialog-foot">
        <div className="row inline-fields">
          <NumberField label="Graph number" value={number} min={1} max={count} onChange={setNumber} />
          <IconButton
            icon={ChevronLeft}
            label="Previous graph"
            disabled={number === 1}
            onClick={() => setNumber(number - 1)}
          />
          <IconButton
            icon={ChevronRight}
            label="Next graph"
            disabled={number === count}
            onClick={() => setNumber(number + 1)}
          />
        </div>
        <button
          type="button"
          className="button primary"
          data-autofocus
          onClick={() => thenExplore(() => chosen && openInput(`${title}, graph ${number}`, chosen))}
        >
          Open
        </button>
      </div>
    </Dialog>
  );
}
