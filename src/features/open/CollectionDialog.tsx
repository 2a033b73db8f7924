import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState } from 'react';
import { describeGraphSize, formatCount, shorten } from '../../graph/words';
import { showExploreTab } from '../../lab/screen';
import { Dialog } from '../../ui/common/Dialog';
import { NumberField } from '../../ui/common/Field';
import { IconButton } from '../../ui/common/IconButton';
import { Thumbnail } from '../../ui/common/Thumbnail';
import { useTask } from '../../ui/common/useTask';
import { useLab, useSelect } from '../../ui/context';
import { openInput } from './open';
import { readingSlice } from './reading';

/** Lets the user choose one graph from a file that holds several. */
export default function CollectionDialog() {
  const lab = useLab();
  const { title = '', input, count = 1 } = useSelect(readingSlice.of).collection ?? {};
  const [number, setNumber] = useState(1);
  const chosen = useMemo(() => input && { ...input, index: number - 1 }, [input, number]);
  const { output: read, error } = useTask('read', chosen);
  const { input: layoutInput, output: positions } = useTask(
    'layout',
    useMemo(() => read && { graph: read.graph }, [read]),
  );
  return (
    <Dialog title={`${shorten(title, 30)} holds ${formatCount(count)} graphs`}>
      <div className="generate-preview">
        {!error && layoutInput && positions && (
          <Thumbnail drawing={{ graph: layoutInput.graph, positions }} large />
        )}
        <p className={error ? 'bad' : 'muted'} role="status" aria-label="Preview">
          {error ?? (read && describeGraphSize(read.graph))}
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
          onClick={() => {
            showExploreTab(lab);
            if (chosen) void openInput(lab, `${title}, graph ${number}`, chosen);
          }}
        >
          Open
        </button>
      </div>
    </Dialog>
  );
}
