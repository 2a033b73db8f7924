import { adjacent, ascending, type Edge, type Graph, neighbours, vertexCount } from '../../graph/graph';
import { classesByLabel, entriesOfLabel, formatLabel } from '../../trace/label';
import { mark, markCurrent, markFill } from '../../trace/marks';
import type { Recorder } from '../../trace/recorder';
import { list, name, say, type Sentence, singularOrPlural, walk } from '../../trace/sentence';
import { openVertices, tiedWith, type TraceState } from '../../trace/state';
import type { Change, CodeBlock, Phase } from '../../trace/step';
import { MAX_SINGLE_FILL_STEPS, previewOutcome } from '../elimination/narrate';
import { explainTie, type Ties } from '../ties';
import type { Observer } from './search';

/** The parts of the narration that differ between the searches. */
export interface SearchStyle {
  readonly name: string;
  /** What the letters of its name stand for. */
  readonly fullName: string;
  readonly labels: 'lexicographic' | 'counters';
  /** Whether a label also grows when a path through vertices with smaller labels leads to its vertex. */
  readonly followsPaths: boolean;
}

const nounOf = (style: SearchStyle) => (style.labels === 'counters' ? 'counter' : 'label');

export function numberingCode(style: SearchStyle): CodeBlock {
  const usesCounters = style.labels === 'counters';
  const grow = usesCounters ? 'add 1 to its counter' : 'append i to its label';
  const byPaths = [
    {
      key: 'path',
      depth: 1,
      text: `do the same for each other unnumbered w that u reaches through unnumbered vertices whose old ${nounOf(style)}s are smaller than w’s`,
    },
  ];
  return {
    title: 'Number the vertices',
    lines: [
      {
        key: 'begin',
        depth: 0,
        text: usesCounters ? 'set every counter to 0' : 'give every vertex the empty label',
      },
      { depth: 0, text: 'for i = n, n − 1, …, 1:' },
      {
        key: 'choose',
        depth: 1,
        text: `u ← an unnumbered vertex with the largest ${nounOf(style)}`,
      },
      { key: 'number', depth: 1, text: 'put u at position i' },
      { key: 'raise', depth: 1, text: `for each unnumbered neighbour of u, ${grow}` },
      ...(style.followsPaths ? byPaths : []),
    ],
  };
}

function numberingPhase(style: SearchStyle): Phase {
  const noun = nounOf(style);
  return {
    name: 'Numbering',
    shows: 'labels',
    prefersLargest: true,
    title: `Unnumbered vertices by ${noun}`,
    strip: 'ordering',
    stripTitle: '← Numbering: position n down',
    terms: { current: 'chosen', candidate: `largest ${noun}`, touched: `${noun} grows`, label: noun },
  };
}

interface NumberingRun extends SearchStyle {
  readonly ties: Ties;
  readonly start: number;
  readonly fill: number;
}

/** Records the opening steps, and returns the observer that records the numbering as the search goes. */
export function narrateNumbering(graph: Graph, recorder: Recorder, run: NumberingRun): Observer {
  const { state } = recorder;
  const n = vertexCount(graph);
  const usesCounters = run.labels === 'counters';
  const noun = nounOf(run);
  const phase = numberingPhase(run);

  previewOutcome(
    recorder,
    say`${run.name} (${run.fullName}) first puts the vertices in order, starting at ${name(run.start)}. Then it eliminates (removes) them one by one, and makes a bag for each. Step forward to see how.`,
    { strip: phase.strip },
  );
  recorder.phase(phase);

  let position = n;
  return (u, raised) => {
    const i = position--;
    const grow = (vertices: number[]): Change =>
      usesCounters
        ? { kind: 'add-to-counters', vertices, amount: 1 }
        : { kind: 'append-to-labels', vertices, position: i };

    recorder.iteration();
    if (i === n) {
      recorder.step({
        line: 'begin',
        sentence: say`Each vertex has a ${usesCounters ? 'counter' : 'label, which is a list of numbers'}. The vertex with the largest ${noun} is numbered next. ${usesCounters ? 'Every counter is 0' : 'Every label is empty'} now, so any vertex could go first. This run starts at ${name(u)}.`,
        changes: [{ kind: 'reset-labels', to: usesCounters ? 'zero' : 'empty' }],
        marks: [{ kind: 'ties', vertex: u }],
        event: { kind: 'pick', stage: 'free', turn: 0, vertex: u, isUsers: false, isTie: n > 1 },
      });
    }
    const tied = i === n ? [u] : tiedWith(state, u);
    const label = formatLabel(state.labels[u], 6);
    const { words, choice } = explainTie(graph, run.ties, tied, u, n - i);
    if (tied.length > 1) {
      recorder.step({
        line: 'choose',
        sentence: say`${list(tied)} are tied: each has the largest ${noun}, ${label}.`,
        marks: [{ kind: 'ties', vertex: u }],
        event: { kind: 'pick', stage: 'tie', ...choice },
      });
    }
    let reason = say`${name(u)} alone has the largest ${noun}, ${label}, so it gets`;
    if (tied.length > 1) reason = say`${words}, so ${name(u)} gets`;
    if (i === 1) reason = say`Only ${name(u)} is left, so it gets`;
    if (i === n) reason = say`The start vertex ${name(u)} gets`;
    let remark = '';
    if (i === n && n > 1)
      remark = ' Positions are given from the last to the first, so it will be eliminated last.';
    else if (!usesCounters && i > 1 && tied.length === 1 && entriesOfLabel(state.labels[u]).length > 1)
      remark = ' Labels are compared entry by entry, from the left.';
    const noGrowth =
      raised.length === 0 && i > 1 ? ` It has no unnumbered neighbour, so no ${noun} grows.` : '';
    recorder.step({
      line: 'number',
      sentence: say`${reason} position ${i}.${remark}${noGrowth}`,
      changes: [
        { kind: 'place', vertex: u, index: i - 1 },
        { kind: 'status', vertices: [u], status: 'numbered' },
      ],
      marks: tied.length > 1 ? [{ kind: 'ties', vertex: u }, markCurrent(u)] : [markCurrent(u)],
      event: { kind: 'pick', stage: 'made', ...choice },
    });
    if (raised.length === 0) return;

    const raisedNeighbours = raised.filter((w) => adjacent(graph, u, w)).sort(ascending);
    const raisedByPath = raised.filter((w) => !adjacent(graph, u, w)).sort(ascending);
    // Paths are judged by the labels as they are before any of them grows.
    const paths = raisedByPath.length > 0 ? pathsThroughSmallerLabels(graph, state, u, raisedByPath) : [];
    const pathSentences =
      run.fill <= MAX_SINGLE_FILL_STEPS
        ? paths.map((path) => describePath(state, path, usesCounters ? undefined : i))
        : [];

    const growth = usesCounters
      ? `${singularOrPlural(raisedNeighbours, 'its counter goes', 'their counters go')} up by 1`
      : `${i} is appended to ${singularOrPlural(raisedNeighbours, 'its label', 'their labels')}`;
    recorder.step({
      line: 'raise',
      sentence: say`${list(raisedNeighbours)} ${singularOrPlural(raisedNeighbours, 'is the only unnumbered neighbour', 'are the unnumbered neighbours')} of ${name(u)}, so ${growth}.`,
      changes: [grow(raisedNeighbours)],
      marks: [mark('touched', raisedNeighbours), markCurrent(u)],
    });

    const showPaths = (sentence: Sentence, shown: number[][], ends: number[]) => {
      recorder.spend(shown.reduce((sum, path) => sum + path.length, 0));
      const newFill = ends.map((w): Edge => [u, w]);
      recorder.step({
        line: 'path',
        sentence,
        changes: [grow(ends)],
        marks: [{ kind: 'paths', paths: shown }, mark('touched', ends), markCurrent(u), ...markFill(newFill)],
      });
    };
    pathSentences.forEach((sentence, j) => showPaths(sentence, [paths[j]], [raisedByPath[j]]));
    if (pathSentences.length < raisedByPath.length) {
      showPaths(
        say`${name(u)} reaches ${list(raisedByPath)} through vertices with smaller ${noun}s, for example by ${walk(paths[0])}. ${singularOrPlural(raisedByPath, `Its ${noun} grows`, `Their ${noun}s grow`)} too. Later, a fill edge will join ${singularOrPlural(raisedByPath, 'it', 'each of them')} to ${name(u)}.`,
        paths,
        raisedByPath,
      );
    }
  };
}

/** `position` is the entry that is appended to the label. It is left out for a search that uses counters. */
function describePath({ labels }: TraceState, path: number[], position?: number): Sentence {
  const noun = position === undefined ? 'counter' : 'label';
  const growth = position === undefined ? 'goes up by 1' : `gains the entry ${position}`;
  const u = path[0];
  const w = path[path.length - 1];
  const inner = path.slice(1, -1);
  const smaller =
    inner.length === 1
      ? say`${name(inner[0])} had the ${noun} ${formatLabel(labels[inner[0]], 4)}, smaller`
      : say`each inner vertex had a ${noun} smaller`;
  return say`Follow the path ${walk(path)}. Before this round, ${smaller} than the ${noun} ${formatLabel(labels[w], 4)} of ${name(w)}. So the ${noun} of ${name(w)} ${growth} too. Later, ${walk([u, w])} will be added as a fill edge.`;
}

/** For each end, a shortest path from u whose inner vertices are unnumbered and have smaller labels than that end. */
function pathsThroughSmallerLabels(graph: Graph, state: TraceState, u: number, ends: number[]): number[][] {
  const n = vertexCount(graph);
  const rank = new Int32Array(n).fill(n);
  classesByLabel(state.labels, openVertices(state)).forEach((members, r) =>
    members.forEach((v) => (rank[v] = r)),
  );

  // The ends are taken from the smallest label up, so the set of passable vertices only grows, and distances from u
  // only shrink. One search therefore serves all ends. It resumes from the vertices that it has reached but could not
  // pass.
  const distance = new Int32Array(n).fill(n);
  const cameFrom = new Int32Array(n);
  distance[u] = 0;
  let waiting = [u];
  const paths = new Map<number, number[]>();
  for (const end of ends.toSorted((a, b) => rank[a] - rank[b])) {
    const passable = (v: number) => v === u || rank[v] < rank[end];
    const queue = waiting.filter(passable);
    waiting = waiting.filter((v) => !passable(v));
    for (const v of queue) {
      for (const w of neighbours(graph, v)) {
        if (rank[w] === n || distance[w] <= distance[v] + 1) continue;
        distance[w] = distance[v] + 1;
        cameFrom[w] = v;
        (passable(w) ? queue : waiting).push(w);
      }
    }
    const path = [end];
    for (let v = end; v !== u; v = cameFrom[v]) path.push(cameFrom[v]);
    paths.set(end, path.reverse());
  }
  return ends.map((end) => paths.get(end) ?? []);
}
