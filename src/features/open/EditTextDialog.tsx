import { useMemo, useState } from 'react';
import type { Graph } from '../../graph/graph';
import { Dialog } from '../../ui/common/Dialog';
import { useTask } from '../../ui/common/useTask';
import { useGraph } from '../../ui/context';
import { applyText } from './edit-text';
import PasteDialog from './PasteDialog';

const TITLE = 'Edit the graph as text';

/** What was typed and not applied. It is there again when the same graph is edited next. */
const unapplied = new WeakMap<Graph, string>();

/** The paste box, with the open graph in it. */
export default function EditTextDialog() {
  const graph = useGraph();
  const [typed, setTyped] = useState(unapplied.get(graph));
  const { output, error } = useTask(
    'snippet',
    useMemo(() => ({ graph, kind: 'editable' as const }), [graph]),
  );
  const text = typed ?? output;
  if (error !== undefined)
    return (
      <Dialog title={TITLE}>
        <p className="bad">{error}</p>
      </Dialog>
    );
  return (
    <PasteDialog
      edit={{
        title: TITLE,
        text,
        setText(changed) {
          unapplied.set(graph, changed);
          setTyped(changed);
        },
        apply(lab, input) {
          unapplied.delete(graph);
          return applyText(lab, input);
        },
      }}
    />
  );
}
