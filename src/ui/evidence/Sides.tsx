import { type ReactNode, useCallback, useMemo } from 'react';
import type { Result } from '../../algorithms/algorithm';
import { describeMinor, focusOnMinor, MINOR_PHASE } from '../../algorithms/minors/narrate';
import { showBags, STILL_TREE } from '../../algorithms/reshape';
import { type Graph, vertexCount } from '../../graph/graph';
import { describeFault } from '../../graph/validate';
import { countedVertices } from '../../graph/words';
import { boardPicture } from '../../picture/board-picture';
import { graphPicture } from '../../picture/graph-picture';
import { naturalView } from '../../picture/matrix-picture';
import { BLANK } from '../../picture/shapes';
import { SidePictures } from '../../picture/side-picture';
import type { Size } from '../../picture/tree-plan';
import { type Job, nameOfJob } from '../../state/results';
import { thenExplore, usePalette } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { agree, list, say, type Sentence, walk } from '../../trace/sentence';
import type { Focus, Phase, Step } from '../../trace/step';
import { Timeline } from '../../trace/timeline';
import { SentenceView } from '../common/SentenceView';
import { useTask } from '../common/useTask';
import { openRun } from '../compare/open-run';
import { Still } from '../stage/Still';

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
  const { names } = useWorkspace((workspace) => workspace.drawing.graph);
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

const WatchButton = ({ job, label }: { job: Pick<Job, 'algorithm' | 'from'>; label: string }) => (
  <button type="button" className="link" onClick={() => thenExplore(() => openRun(job))}>
    {label}
  </button>
);

function MarkedGraph({ focus, label }: { focus: Focus; label: string }) {
  const drawing = useWorkspace((workspace) => workspace.drawing);
  const palette = usePalette();
  const make = useCallback(
    (size: Size) => {
      const { graph } = drawing;
      const frame = stillOf(graph, MINOR_PHASE, { sentence: [], focus }).frameAt(0);
      return naturalView(graph) === 'matrix'
        ? boardPicture({ graph, frame, palette, aspect: size.w / size.h })
        : graphPicture({ drawing, frame, palette });
    },
    [drawing, focus, palette],
  );
  return <Still make={make} label={label} />;
}

export function UpperSide({ graph, job, result }: { graph: Graph; job: Job; result: Result }) {
  const palette = usePalette();
  const { output } = useTask(
    'evidence',
    useMemo(() => ({ graph, result }), [graph, result]),
  );
  const make = useCallback(
    (size: Size) => {
      if (!output) return BLANK;
      const timeline = stillOf(
        graph,
        { ...STILL_TREE, panel: 'outcome' },
        { sentence: [], changes: showBags(output.decomposition) },
      );
      return new SidePictures(graph, timeline, size).of(timeline.frameAt(0), palette);
    },
    [graph, output, palette],
  );
  const verdict = !output
    ? ''
    : output.faults.length === 0
      ? ' The validator confirms it.'
      : ` ${describeFault(graph, output.faults[0])}`;
  return (
    <Side
      title={`At most ${result.value}`}
      sentence={say`${nameOfJob(job)} found a tree decomposition whose largest bag has ${countedVertices(result.value + 1)}.${verdict}`}
      action={<WatchButton job={job} label="Watch it being built" />}
    >
      <Still make={make} label={`A tree decomposition of width ${result.value}`} />
    </Side>
  );
}

export function LowerSide({ job, result, bound }: { job: Job; result: Result; bound: number }) {
  const { witness, branchSets } = result;
  const focus = useMemo(
    () =>
      branchSets
        ? focusOnMinor(branchSets)
        : witness && { witness, groups: [{ title: 'Vertices', vertices: witness }] },
    [witness, branchSets],
  );
  const title = `At least ${bound}`;
  if (!focus)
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
        result.lower === undefined && <WatchButton job={job} label={`Watch ${nameOfJob(job)} find it`} />
      }
    >
      <MarkedGraph focus={focus} label={`The ${kind} that proves the lower bound`} />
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
          job={{ algorithm: 'chordality' }}
          label={output.cycle ? 'Show the cycle' : 'Step through it'}
        />
      }
    />
  );
}
