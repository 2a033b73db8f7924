import { type ReactNode, useCallback, useMemo } from 'react';
import { bramble, describeBramble } from '../../algorithms/bramble';
import { describeMinor, marksOfMinor, MINOR_PHASE } from '../../algorithms/minors/narrate';
import { findingOf, type Result } from '../../algorithms/outcome';
import { ownBramble, ownMinor } from '../../algorithms/painted';
import { describePainting, marksOfPainting } from '../../algorithms/painted/describe';
import { showBags, STILL_TREE } from '../../algorithms/reshape';
import { type Graph, vertexCount } from '../../graph/graph';
import { describeFault } from '../../graph/validate';
import { formatVertexCount } from '../../graph/words';
import { isActive } from '../../lab/jobs';
import { optionsIn } from '../../lab/options';
import { openRun } from '../../lab/run';
import { nameOfSolver, type Solver, type SolverId, solverIn } from '../../lab/solvers';
import { boundsOf } from '../../layout/geometry';
import { caption } from '../../picture/chips';
import { BLANK_PICTURE, type Picture, type Size } from '../../picture/shapes';
import type { Mark } from '../../trace/marks';
import { list, say, type Sentence, singularOrPlural, walk } from '../../trace/sentence';
import type { Phase, Step } from '../../trace/step';
import { Timeline } from '../../trace/timeline';
import { SentenceView } from '../../ui/common/SentenceView';
import { SolverButton } from '../../ui/common/SolverButton';
import { useTask } from '../../ui/common/useTask';
import { useGraph, useLab, usePalette, useSelect, useWorkspace } from '../../ui/context';
import { StaticPicture } from '../../ui/stage/StaticPicture';
import { viewFor } from '../../views/registry';
import { SidePictures } from '../../views/side';
import type { View } from '../../views/view';
import type { LowerBoundProof, PaintedProof } from './proofs';

const HOW_TO_READ_CARDS = 'Each card is a bag. Each dot is another vertex in that bag.';

function withCaption(picture: Picture, text: string, ink: string): Picture {
  const { x, y, w, h } = picture.bounds;
  const note = caption('key', text, x - w / 2 + 6, y + h / 2 + 6, 11, ink);
  return { ...picture, over: [note], bounds: boundsOf([picture.bounds, note]) };
}

/** A timeline of a single step, so that the views can draw a picture that belongs to no run. */
function singleStepTimeline(graph: Graph, phase: Phase, step: Step): Timeline {
  return new Timeline({
    vertexCount: vertexCount(graph),
    steps: [step],
    phases: [{ ...phase, firstStep: 0 }],
    iterations: [0],
    resultIndex: 0,
  });
}

function EvidenceSection({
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

function WatchButton({ solver, label }: { solver: SolverId; label: string }) {
  const lab = useLab();
  return (
    <button type="button" className="link" onClick={() => openRun(lab, solver)}>
      {label}
    </button>
  );
}

function MarkedGraph({
  marks,
  pane,
  shows,
  label,
}: {
  marks: readonly Mark[];
  pane: View['pane'];
  shows: Phase['shows'];
  label: string;
}) {
  const { drawing } = useWorkspace();
  const palette = usePalette();
  const make = useCallback(
    (size: Size) => {
      const { graph } = drawing;
      const frame = singleStepTimeline(graph, { ...MINOR_PHASE, shows }, { sentence: [], marks }).frameAt(0);
      return viewFor(pane, graph, frame).open(graph, undefined, size)({ drawing, frame, palette });
    },
    [drawing, marks, palette, pane, shows],
  );
  return <StaticPicture make={make} label={label} />;
}

export function UpperBoundSection({
  graph,
  solver,
  result,
}: {
  graph: Graph;
  solver: Solver;
  result: Result;
}) {
  const palette = usePalette();
  const { drawing } = useWorkspace();
  const { output } = useTask(
    'evidence',
    useMemo(() => ({ graph, result }), [graph, result]),
  );
  const make = useCallback(
    (size: Size) => {
      if (!output) return BLANK_PICTURE;
      const timeline = singleStepTimeline(
        graph,
        { ...STILL_TREE, tree: 'to-come' },
        { sentence: [], changes: showBags(output.decomposition) },
      );
      const frame = timeline.frameAt(0);
      const pictures = new SidePictures(graph, timeline, size);
      const view = pictures.viewOf(frame);
      return (ms: number) => {
        const picture = pictures.pictureWithin(ms, view, { drawing, frame, palette });
        return picture?.summary ? withCaption(picture, HOW_TO_READ_CARDS, palette.muted) : picture;
      };
    },
    [graph, drawing, output, palette],
  );
  let validity = '';
  if (output)
    validity =
      output.faults.length === 0
        ? ' An independent check confirms that it is valid.'
        : ` ${describeFault(graph, output.faults[0])}`;
  return (
    <EvidenceSection
      title={`At most ${result.value}`}
      sentence={say`${nameOfSolver(solver)} found a tree decomposition whose largest bag has ${formatVertexCount(result.value + 1)}. So its width is ${result.value + 1} − 1 = ${result.value}.${validity}`}
      action={<WatchButton solver={solver} label="Watch it being built" />}
    >
      <StaticPicture make={make} label={`A tree decomposition of width ${result.value}`} />
    </EvidenceSection>
  );
}

/** Past this many vertices, the whole graph would be too small to read beside its minor. */
const MAX_VERTICES_BESIDE_MINOR = 40;

export function LowerBoundSection({
  proof: { kind, solver, sets },
  bound,
}: {
  proof: LowerBoundProof;
  bound: number;
}) {
  const graph = useGraph();
  const brambleSolver = useSelect((state) => solverIn(state, bramble.id));
  const marks = useMemo(
    (): Mark[] => (kind === 'bramble' ? [{ kind, sets, order: bound + 1 }] : marksOfMinor(sets)),
    [kind, sets, bound],
  );
  const title = `At least ${bound}`;
  const canSearchForBramble = brambleSolver && (brambleSolver.status === 'idle' || isActive(brambleSolver));
  const searchButton = canSearchForBramble && <SolverButton solver={brambleSolver} isNamed />;
  // A searched minor that has every vertex is the graph itself.
  if (kind === 'search' || (kind === 'searched minor' && sets.length === vertexCount(graph))) {
    return (
      <EvidenceSection
        title={title}
        sentence={say`Exhaustive search ruled out every decomposition of width ${bound - 1} or less. ${canSearchForBramble ? 'To see a proof as a picture, search for a bramble.' : 'No minor or bramble was found that proves this bound in a picture.'}`}
        action={searchButton}
      />
    );
  }
  const members = sets.flat();
  const sentences = {
    clique: say`${list(members)} ${singularOrPlural(members, 'is', 'form')} a clique of size ${members.length}, and some bag must contain the whole clique. So the treewidth is at least ${members.length} − 1 = ${bound}.`,
    'complete minor': say`Contract each numbered set to one vertex, and delete any other vertices. That leaves a clique of size ${sets.length}, which must fit in one bag, and so has treewidth ${bound}. Contracting and deleting never raise the treewidth, so the graph’s treewidth is at least ${bound}.`,
    subgraph: say`In the subgraph on ${list(members)}, every vertex has degree at least ${bound}. If the treewidth were below ${bound}, every subgraph would have a vertex of degree below ${bound}.`,
    minor: describeMinor(sets, bound),
    'searched minor': say`Contracting and deleting gives this minor of ${formatVertexCount(sets.length)}. A minor never has a larger treewidth than the graph. On the minor, exhaustive search ruled out every decomposition of width ${bound - 1} or less.${canSearchForBramble ? ' To see a proof as a picture, search for a bramble.' : ''}`,
    bramble: describeBramble(sets, bound),
  };
  const label = `The ${kind} that proves the lower bound`;
  const showsGraphToo = kind !== 'bramble' && vertexCount(graph) <= MAX_VERTICES_BESIDE_MINOR;
  const watchLabel =
    solver.algorithm === bramble.id
      ? 'Test these sets with markers'
      : `Watch ${nameOfSolver(solver)} find it`;
  const watchButton = !findingOf(solver.result, 'gap') && <WatchButton solver={solver} label={watchLabel} />;
  return (
    <EvidenceSection
      title={title}
      sentence={sentences[kind]}
      action={kind === 'searched minor' ? searchButton : watchButton}
    >
      {!showsGraphToo && kind !== 'bramble' && members.length > sets.length && (
        <ol className="branch-sets" aria-label="The numbered sets" tabIndex={0}>
          {sets.map((set, i) => (
            <li key={i}>{set.map((v) => graph.names[v]).join(', ')}</li>
          ))}
        </ol>
      )}
      {showsGraphToo && (
        <MarkedGraph marks={marks} pane="graph" shows="minor" label="Where it lies in the graph" />
      )}
      <MarkedGraph marks={marks} pane="side" shows={kind === 'bramble' ? 'sets' : 'minor'} label={label} />
    </EvidenceSection>
  );
}

/** The user's own minor or bramble, whether or not it is the best proof. */
export function PaintedSection({ proof: { meantAs, solver, result } }: { proof: PaintedProof }) {
  const graph = useGraph();
  const sets = useSelect((state) => optionsIn(state)[meantAs]);
  const painting = useMemo(() => ({ meantAs, sets: sets ?? [], outcome: result }), [meantAs, sets, result]);
  const marks = useMemo(() => marksOfPainting(painting), [painting]);
  return (
    <EvidenceSection
      title={`Your ${meantAs}: at least ${result.value}`}
      sentence={describePainting(graph, painting)}
      action={<WatchButton solver={solver} label="Go on painting" />}
    >
      {meantAs === 'minor' && vertexCount(graph) <= MAX_VERTICES_BESIDE_MINOR && (
        <MarkedGraph marks={marks} pane="graph" shows="minor" label="Your branch sets in the graph" />
      )}
      <MarkedGraph
        marks={marks}
        pane="side"
        shows={meantAs === 'minor' ? 'minor' : 'sets'}
        label={`The ${meantAs} that you painted`}
      />
    </EvidenceSection>
  );
}

/** Links that start painting a minor or a bramble, for a user who has painted no valid sets yet. */
export function PaintingOffer() {
  return (
    <EvidenceSection
      title="Your own lower bound"
      sentence={say`Paint sets of vertices on the graph, and see what they prove.`}
      action={
        <>
          <WatchButton solver={{ algorithm: ownMinor.id }} label="Paint a minor" />
          <WatchButton solver={{ algorithm: ownBramble.id }} label="Paint a bramble" />
        </>
      }
    />
  );
}

export function ChordalitySection({ graph }: { graph: Graph }) {
  const { output } = useTask('chordality', graph);
  if (!output) return null;
  const sentence = output.cycle
    ? say`The cycle ${walk([...output.cycle, output.cycle[0]])} has no chord (an edge across the cycle), so every elimination ordering adds at least one fill edge.`
    : say`Eliminating the vertices in the order ${list([...output.ordering])} adds no fill edge. Such an order is called a perfect elimination ordering.`;
  return (
    <EvidenceSection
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
