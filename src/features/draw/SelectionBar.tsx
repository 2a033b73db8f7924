import { GitCommitHorizontal, Minimize2, TextCursorInput, Trash2 } from 'lucide-react';
import { useContext, useState } from 'react';
import { nameProblem } from '../../graph/drawing';
import { adjacent, type Graph, neighbours } from '../../graph/graph';
import { formatVertexCount } from '../../graph/words';
import { clickHandlerFor, dispatchClick, select } from '../../lab/screen';
import { list, name as named, say, type Sentence } from '../../trace/sentence';
import { CommandButton } from '../../ui/common/CommandButton';
import { SentenceView } from '../../ui/common/SentenceView';
import { Slot } from '../../ui/common/Slot';
import { useGraph, useLab, useSelect } from '../../ui/context';
import { GraphStageContext } from '../../ui/explore/GraphPane';
import { clickOrTap } from '../../ui/touch';
import { DRAW_COMMANDS } from './commands';
import { drawMode, keyboardEditing, rename } from './editing';

/** If the names of an edge's two ends have more characters than this in total, they are shown on separate lines. */
const MAX_CHARACTERS_IN_LINE = 6;

function describeVertex(graph: Graph, v: number, joining?: number): Sentence {
  if (joining === v) return say`An edge from ${named(v)}: select its other end with V.`;
  if (joining !== undefined)
    return say`Press E to ${adjacent(graph, joining, v) ? 'remove the edge between' : 'join'} ${named(joining)} and ${named(v)}.`;
  const adjacentVertices = [...neighbours(graph, v)];
  if (adjacentVertices.length > 4) return say`${named(v)} has ${adjacentVertices.length} neighbours.`;
  return adjacentVertices.length === 0
    ? say`${named(v)} has no neighbours.`
    : say`${named(v)} is adjacent to ${list(adjacentVertices)}.`;
}

function RenameForm({ graph, vertex }: { graph: Graph; vertex: number }) {
  const lab = useLab();
  const stageRef = useContext(GraphStageContext);
  const [typed, setTyped] = useState(graph.names[vertex]);
  const problem = nameProblem(graph, vertex, typed.trim());
  return (
    <form
      className="selection-bar"
      onSubmit={(event) => {
        event.preventDefault();
        if (problem) return;
        rename(lab, vertex, typed.trim());
        // A much longer name may reach outside the pane.
        if (typed.length > graph.names[vertex].length + 2) stageRef.current?.fit();
      }}
    >
      <input
        autoFocus
        aria-label="Name"
        aria-invalid={problem !== undefined}
        value={typed}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={({ key }) => key === 'Escape' && select(lab, null)}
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

/** Describes the selected vertex, edge or group of vertices, and offers the commands that apply to it. */
export function SelectionBar() {
  const lab = useLab();
  const graph = useGraph();
  const { selected, group, renaming } = useSelect(({ screen }) => screen);
  const { joining } = useSelect(keyboardEditing.of);
  const isDrawing = useSelect(({ mode }) => mode === drawMode);
  const canChoose = useSelect(
    (state) => selected !== null && clickHandlerFor(lab, state, selected) !== undefined,
  );
  const removeButton = <CommandButton command={DRAW_COMMANDS.remove} icon={Trash2} withLabel="button" />;
  if (group)
    return (
      <div className="selection-bar">
        <p className="caption" role="status" aria-label="Selection">
          {formatVertexCount(group.length)}. Drag one to move them all.
        </p>
        {removeButton}
      </div>
    );
  if (selected?.kind !== 'vertex' && selected?.kind !== 'edge') return null;
  if (selected.kind === 'vertex' && renaming)
    return <RenameForm key={selected.vertex} graph={graph} vertex={selected.vertex} />;
  const isStacked =
    selected.kind === 'edge' &&
    selected.edge.map((v) => graph.names[v]).join('').length > MAX_CHARACTERS_IN_LINE;
  const sentence =
    selected.kind === 'vertex'
      ? describeVertex(graph, selected.vertex, joining)
      : say`Edge ${named(selected.edge[0])} – ${named(selected.edge[1])}`;
  return (
    <div className="selection-bar">
      <p className={isStacked ? 'caption stacked' : 'caption'} role="status" aria-label="Selection">
        <SentenceView sentence={sentence} names={graph.names} />
        {isDrawing &&
          selected.kind === 'vertex' &&
          joining === undefined &&
          ` ${clickOrTap()} another vertex to join the two.`}
      </p>
      {selected.kind === 'vertex' && <Slot name="vertexActions" />}
      {selected.kind === 'vertex' && canChoose && (
        <button type="button" className="button primary" onClick={() => dispatchClick(lab, selected)}>
          Choose
        </button>
      )}
      {selected.kind === 'vertex' && (
        <button type="button" className="button" onClick={() => DRAW_COMMANDS.rename.run(lab)}>
          <TextCursorInput aria-hidden />
          Rename
        </button>
      )}
      {selected.kind === 'edge' && (
        <>
          <CommandButton command={DRAW_COMMANDS.contract} icon={Minimize2} withLabel="button keeps-label" />
          <CommandButton
            command={DRAW_COMMANDS.subdivide}
            icon={GitCommitHorizontal}
            withLabel="button keeps-label"
          />
        </>
      )}
      {removeButton}
    </div>
  );
}
