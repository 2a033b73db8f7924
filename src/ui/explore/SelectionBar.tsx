import { TextCursorInput, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { nameProblem } from '../../graph/drawing';
import type { Graph } from '../../graph/graph';
import { rename } from '../../state/editing';
import { useRun } from '../../state/run';
import { canChoose, choose } from '../../state/steering';
import { select, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { name as named, say } from '../../trace/sentence';
import { COMMANDS } from '../commands';
import { SentenceView } from '../common/SentenceView';

function RenameForm({ graph, vertex, onRenamed }: { graph: Graph; vertex: number; onRenamed: () => void }) {
  const [typed, setTyped] = useState(graph.names[vertex]);
  const problem = nameProblem(graph, vertex, typed.trim());
  return (
    <form
      className="selection-bar"
      onSubmit={(event) => {
        event.preventDefault();
        if (problem) return;
        rename(vertex, typed.trim());
        if (typed.length > graph.names[vertex].length + 2) onRenamed();
      }}
    >
      <input
        autoFocus
        aria-label="Name"
        aria-invalid={problem !== undefined}
        value={typed}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={({ key }) => key === 'Escape' && select(null)}
      />
      {problem ? (
        <span className="bad" role="alert">
          {problem}
        </span>
      ) : (
        <button type="submit" className="button primary">
          Rename
        </button>
      )}
    </form>
  );
}

/** `onRenamed` is told when a name has grown so much that it may not fit the pane. */
export function SelectionBar({ onRenamed }: { onRenamed: () => void }) {
  const graph = useWorkspace((workspace) => workspace.drawing.graph);
  const { selected, renaming, tool } = useView();
  const frame = useRun((run) => run.frame);
  if (selected?.kind !== 'vertex' && selected?.kind !== 'edge') return null;
  if (selected.kind === 'vertex' && renaming)
    return <RenameForm key={selected.vertex} graph={graph} vertex={selected.vertex} onRenamed={onRenamed} />;
  const sentence =
    selected.kind === 'vertex'
      ? say`${named(selected.vertex)}${tool === 'draw' ? ' Click another vertex to join them.' : ' is selected.'}`
      : say`Edge ${named(selected.edge[0])} – ${named(selected.edge[1])}`;
  return (
    <div className="selection-bar">
      <p className="caption">
        <SentenceView sentence={sentence} names={graph.names} />
      </p>
      {selected.kind === 'vertex' && canChoose(frame, selected.vertex) && (
        <button type="button" className="button primary" onClick={() => choose(selected.vertex)}>
          Choose
        </button>
      )}
      {selected.kind === 'vertex' && (
        <button type="button" className="button" onClick={COMMANDS.rename.run}>
          <TextCursorInput aria-hidden />
          Rename
        </button>
      )}
      <button type="button" className="button" onClick={COMMANDS.remove.run}>
        <Trash2 aria-hidden />
        Delete
      </button>
    </div>
  );
}
