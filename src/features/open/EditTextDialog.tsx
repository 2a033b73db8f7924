import { useMemo, useState } from 'react';
import type { Graph } from '../../graph/graph';
import { Dialog } from '../../ui/common/Dialog';
import { useTask } from '../../ui/common/useTask';
import { useGraph } from '../../ui/context';
import { applyText } from './edit-text';
import PasteDialog from './PasteDialog';

const TITLE = 'Edit the graph as text';

/** Text that the user has typed but not applied. It is restored when the same graph is edited again. */
const unappliedTexts = new WeakMap<Graph, string>();

/** The paste dialog, filled with the open graph as text. */
export default function EditTextDialog() {
  const graph = useGraph();
  const [typed, setTyped] = useState(unappliedTexts.get(graph));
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
          unappliedTexts.set(graph, changed);
          setTyped(changed);
        },
        apply(lab, input) {
          unappliedTexts.delete(graph);
          return applyText(lab, input);
        },
      }}
    />
  );
}
