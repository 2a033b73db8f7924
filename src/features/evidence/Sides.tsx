import { type ReactNode, useCallback, useMemo } from 'react';
import { describeMinor, marksOfMinor, MINOR_PHASE } from '../../algorithms/minors/narrate';
import { findingOf, type Result } from '../../algorithms/outcome';
import { showBags, STILL_TREE } from '../../algorithms/reshape';
import { type Graph, vertexCount } from '../../graph/graph';
import { describeFault } from '../../graph/validate';
import { countedVertices } from '../../graph/words';
import { openRun } from '../../lab/run';
import { nameOfSolver, type Solver, type Which } from '../../lab/solvers';
import { BLANK, type Size } from '../../picture/shapes';
import { mark, type Mark } from '../../trace/marks';
import { agree, list, say, type Sentence, walk } from '../../trace/sentence';
import type { Phase, Step } from '../../trace/step';
import { Timeline } from '../../trace/timeline';
import { boundsOf } from '../../layout/geometry';
import { caption } from '../../picture/chips';
import { SentenceView } from '../../ui/common/SentenceView';
import { useTask } from '../../ui/common/useTask';
import { useGraph, useLab, usePalette, useWorkspace } from '../../ui/context';
import { Still } from '../../ui/stage/Still';
import { viewFor } from '../../views/registry';
import { SidePictures } from '../../views/side';

function stillOf(graph: Graph, phase: Phase, step: Step): Timeline {
  return new Timeline({
    vertexCount: vertexCount(graph),
    steps: [step],
    phases: [{ ...phase, firstStep: 0 }],
    iterations: [0],
    resultIndex: 0,
  });
}

function Side({
  title,
  sentence,
  action,
  children,
}: {
  title: string;
  sentence: Sentence;
  action?: ReactNode;
  children?: ReactNode;
}) {
  const { names } = useGraph();
  return (
    <section className="evidence-side" aria-label={title}>
      <div>
        <h3>{title}</h3>
        <p>
          <SentenceView sentence={sentence} names={names} inert />
        </p>
        {action}
      </div>
      {children}
    </section>
  );
}

function WatchButton({ solver, label }: { solver: Which; label: string }) {
  const lab = useLab();
  return (
    <button type="button" className="link" onClick={() => openRun(lab, solver)}>
      {label}
    </button>
  );
}

function MarkedGraph({ marks, label }: { marks: readonly Mark[]; label: string }) {
  const { drawing } = useWorkspace();
  const palette = usePalette();
  const make = useCallback(
    (size: Size) => {
      const { graph } = drawing;
      const frame = stillOf(graph, MINOR_PHASE, { sentence: [], marks }).frameAt(0);
      const view = viewFor(viewFor('graph', graph).isDrawing ? 'graph' : 'side', graph, frame);
      return view.open(graph, undefined, size)({ drawing, frame, palette });
    },
    [drawing, marks, palette],
  );
  return <Still make={make} label={label} />;
}

export function UpperSide({ graph, solver, result }: { graph: Graph; solver: Solver; result: Result }) {
  const palette = usePalette();
  const { drawing } = useWorkspace();
  const { output } = useTask(
    'evidence',
    useMemo(() => ({ graph, result }), [graph, result]),
  );
  const make = useCallback(
    (size: Size) => {
      if (!output) return BLANK;
      const timeline = stillOf(
        graph,
        { ...STILL_TREE, tree: 'to-come' },
        { sentence: [], changes: showBags(output.decomposition) },
      );
      const frame = timeline.frameAt(0);
      const pictures = new SidePictures(graph, timeline, size);
      const view = pictures.viewOf(frame);
      const picture = pictures.picture(view, { drawing, frame, palette });
      if (!view.hint) return picture;
      const { x, y, w, h } = picture.bounds;
      const key = caption(
        'key',
        `${view.name}: ${view.hint}`,
        x - w / 2 + 6,
        y + h / 2 + 6,
        13,
        palette.muted,
      );
      return { ...picture, over: [key], bounds: boundsOf([picture.bounds, key]) };
    },
    [graph, drawing, output, palette],
  );
  const verdict = !output
    ? ''
    : output.faults.length === 0
      ? ' The validator confirms it.'
      : ` ${describeFault(graph, output.faults[0])}`;
  return (
    <Side
      title={`At most ${result.value}`}
      sentence={say`${nameOfSolver(solver)} found a tree decomposition whose largest bag has ${countedVertices(result.value + 1)}.${verdict}`}
      action={<WatchButton solver={solver} label="Watch it being built" />}
    >
      <Still make={make} label={`A tree decomposition of width ${result.value}`} />
    </Side>
  );
}

export function LowerSide({ solver, result, bound }: { solver: Solver; result: Result; bound: number }) {
  const [witness, branchSets] = [
    findingOf(result, 'subgraph')?.witness,
    findingOf(result, 'minor')?.branchSets,
  ];
  const marks = useMemo(
    (): Mark[] | undefined =>
      branchSets
        ? marksOfMinor(branchSets)
        : witness && [mark('witness', witness), { kind: 'row', title: 'Vertices', vertices: witness }],
    [witness, branchSets],
  );
  const title = `At least ${bound}`;
  if (!marks)
    return (
      <Side
        title={title}
        sentence={say`Exhaustive search ruled out every decomposition of width ${bound - 1} or less. No clique, subgraph or minor that we found shows as much, so there is no picture of this.`}
      />
    );
  const members = witness ?? [];
  const kind = branchSets ? 'minor' : members.length === bound + 1 ? 'clique' : 'subgraph';
  const sentences = {
    minor: describeMinor(branchSets ?? [], bound),
    clique: say`${list(members)} ${agree(members, 'is', 'form')} a clique of size ${members.length}, and some bag must hold all of it.`,
    subgraph: say`In the subgraph on ${list(members)}, every degree is at least ${bound}. With a smaller treewidth, every subgraph would have a vertex of smaller degree.`,
  };
  return (
    <Side
      title={title}
      sentence={sentences[kind]}
      action={
        !findingOf(result, 'gap') && (
          <WatchButton solver={solver} label={`Watch ${nameOfSolver(solver)} find it`} />
        )
      }
    >
      <MarkedGraph marks={marks} label={`The ${kind} that proves the lower bound`} />
    </Side>
  );
}

export function ChordalSide({ graph }: { graph: Graph }) {
  const { output } = useTask('chordality', graph);
  if (!output) return null;
  const sentence = output.cycle
    ? say`The cycle ${walk([...output.cycle, output.cycle[0]])} has no chord, so every ordering needs fill.`
    : say`Eliminating in the order ${list([...output.ordering])} needs no fill: it is a perfect elimination ordering.`;
  return (
    <Side
      title={output.cycle ? 'Not chordal' : 'Chordal'}
      sentence={sentence}
      action={
        <WatchButton
          solver={{ algorithm: 'chordality' }}
          label={output.cycle ? 'Show the cycle' : 'Step through it'}
        />
      }
    />
  );
}
