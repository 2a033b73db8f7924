import { TextCursorInput, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { nameProblem } from '../../graph/drawing';
import { adjacent, type Graph, neighbours } from '../../graph/graph';
import { rename } from '../../state/editing';
import { act } from '../../state/learning';
import { usePredict } from '../../state/predicting';
import { useRun } from '../../state/run';
import { canChoose } from '../../state/steering';
import { select, useView } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { list, name as named, say, type Sentence } from '../../trace/sentence';
import { COMMANDS } from '../commands';
import { SentenceView } from '../common/SentenceView';

function describeVertex(graph: Graph, v: number, joining?: number): Sentence {
  if (joining === v) return say`An edge from ${named(v)}: select its other end with V.`;
  if (joining !== undefined)
    return say`Press E to ${adjacent(graph, joining, v) ? 'part' : 'join'} ${named(joining)} and ${named(v)}.`;
  const around = [...neighbours(graph, v)];
  if (around.length > 4) return say`${named(v)} has ${around.length} neighbours.`;
  return around.length === 0
    ? say`${named(v)} has no neighbours.`
    : say`${named(v)} is adjacent to ${list(around)}.`;
}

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
  const { selected, renaming, tool, joining } = useView();
  const isAsked = usePredict(({ question }) => question !== undefined);
  const frame = useRun((run) => run.frame);
  if (selected?.kind !== 'vertex' && selected?.kind !== 'edge') return null;
  if (selected.kind === 'vertex' && renaming)
    return <RenameForm key={selected.vertex} graph={graph} vertex={selected.vertex} onRenamed={onRenamed} />;
  const sentence =
    selected.kind === 'vertex'
      ? describeVertex(graph, selected.vertex, joining)
      : say`Edge ${named(selected.edge[0])} – ${named(selected.edge[1])}`;
  return (
    <div className="selection-bar">
      <p className="caption" role="status" aria-label="Selection">
        <SentenceView sentence={sentence} names={graph.names} />
        {tool === 'draw' &&
          selected.kind === 'vertex' &&
          joining === undefined &&
          ' Click another to join it.'}
      </p>
      {selected.kind === 'vertex' && (isAsked || canChoose(frame, selected.vertex)) && (
        <button type="button" className="button primary" onClick={() => act(selected.vertex)}>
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
