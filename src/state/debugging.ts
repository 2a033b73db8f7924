import { create } from 'zustand';
import { intervalOf } from '../algorithms/bounds';
import { findAlgorithm } from '../algorithms/registry';
import { landmarksOf } from '../debug/landmarks';
import type { Mistake } from '../debug/mistake';
import { Pairing } from '../debug/side-by-side';
import type { Edge } from '../graph/graph';
import { messageOf } from '../graph/words';
import { isWhole, Timeline } from '../trace/timeline';
import { isAbort, urgent } from '../workers/pool';
import { pool } from '../workers/shared-pool';
import { seek } from './player';
import { resultsOf, useResults } from './results';
import { useRun } from './run';
import { useView } from './view';
import { chosenAlgorithm, optionsOf, useWorkspace } from './workspace';

type Verdict =
  | { readonly kind: 'working' | 'unknown' | 'none' }
  | { readonly kind: 'failed'; readonly error: string }
  | { readonly kind: 'found'; readonly mistake: Mistake; readonly step: number };

/** What the debugger has worked out about the run on show. It never outlives that run. */
export interface Insight {
  readonly treewidth?: number;
  readonly verdict?: Verdict;
  readonly needless?: readonly Edge[];
  readonly pairing?: Pairing;
  readonly rivalError?: string;
  /** A fill edge that the user has asked about, and the step that made it. */
  readonly asked?: { readonly edge: Edge; readonly step: number };
}

export const useInsight = create<Insight>(() => ({}));

/** Keeps one piece of work in step with its inputs: when they change, the old work is dropped and new work begins. */
function following(work: (signal: AbortSignal) => Promise<void> | void): (...inputs: unknown[]) => void {
  let [last, controller]: [unknown[], AbortController | undefined] = [[], undefined];
  return (...inputs) => {
    if (inputs.every((input, i) => input === last[i])) return;
    last = inputs;
    controller?.abort();
    controller = new AbortController();
    void work(controller.signal);
  };
}

function provedWidth(): number | undefined {
  const { graph, jobs } = useResults.getState();
  const { lower, upper } = intervalOf(graph, resultsOf(jobs));
  return lower === upper ? lower : undefined;
}

const orderingOf = (timeline: Timeline) =>
  Int32Array.from(landmarksOf(timeline).eliminations, ({ vertex }) => vertex);

let goesToMistake = false;

/** Moves to the first mistake as soon as it is known. */
export function showFirstMistake(): void {
  const { verdict } = useInsight.getState();
  goesToMistake = verdict?.kind !== 'found' && verdict?.kind !== 'none';
  if (verdict?.kind === 'found') seek(verdict.step);
}

const judge = following(async (signal) => {
  const { graph, timeline } = useRun.getState();
  const treewidth = provedWidth();
  const commitments =
    timeline && useView.getState().debugging ? landmarksOf(timeline).commitments : undefined;
  const isJudged =
    commitments &&
    timeline?.result.value !== null &&
    chosenAlgorithm(useWorkspace.getState()).bound === 'upper';
  useInsight.setState({
    treewidth,
    verdict: isJudged ? { kind: treewidth === undefined ? 'unknown' : 'working' } : undefined,
  });
  if (!isJudged || !graph || !timeline || treewidth === undefined) return;
  // Splits can also go wrong by stopping, which leaves the last bags as they are.
  const ordering = orderingOf(timeline);
  const closing =
    ordering.length > 0
      ? []
      : Array.from(timeline.result.bags.values(), ({ vertices }) => ({
          step: timeline.run.resultIndex,
          vertices,
        }));
  const all = [...commitments, ...closing];
  try {
    const input = {
      graph,
      treewidth,
      commitments: all.map(({ vertices }) => vertices),
      ordering: ordering.length > 0 ? ordering : undefined,
    };
    const mistake = await pool.run('mistake', input, { signal, urgent });
    useInsight.setState({
      verdict: mistake ? { kind: 'found', mistake, step: all[mistake.turn].step } : { kind: 'none' },
    });
    if (goesToMistake) showFirstMistake();
  } catch (error) {
    if (!isAbort(error)) useInsight.setState({ verdict: { kind: 'failed', error: messageOf(error) } });
  }
});

const findNeedless = following(async (signal) => {
  const { graph, timeline } = useRun.getState();
  useInsight.setState({ needless: undefined });
  if (
    !graph ||
    !timeline ||
    !useView.getState().marksNeedless ||
    !isWhole(timeline.result) ||
    orderingOf(timeline).length === 0
  )
    return;
  const input = { graph, ordering: orderingOf(timeline), fill: timeline.result.fill.flat() };
  await pool.run('needless', input, { signal, urgent }).then(
    (needless) => useInsight.setState({ needless }),
    () => {},
  );
});

const pair = following(async (signal) => {
  const { graph, timeline } = useRun.getState();
  const { settings } = useWorkspace.getState();
  useInsight.setState({ pairing: undefined, rivalError: undefined });
  if (!graph || !timeline || !settings.rival) return;
  const id = settings.rival.algorithm;
  const options = optionsOf(
    {
      ...settings,
      start: undefined,
      from: undefined,
      choices: undefined,
      cuts: undefined,
      shape: undefined,
      ...settings.rival,
    },
    graph,
  );
  const basis = findAlgorithm(id)?.closesGap ? useResults.getState().jobs.get(id)?.result : undefined;
  try {
    const run = await pool.run('recordAlone', { id, graph, options, basis }, { signal, urgent });
    useInsight.setState({ pairing: new Pairing(graph, timeline, new Timeline(run)) });
  } catch (error) {
    if (!isAbort(error)) useInsight.setState({ rivalError: messageOf(error) });
  }
});

const forgetQuestion = following(() => useInsight.setState({ asked: undefined }));

function refresh(): void {
  const { timeline } = useRun.getState();
  const { debugging, marksNeedless } = useView.getState();
  forgetQuestion(timeline);
  judge(timeline, debugging, debugging ? provedWidth() : undefined);
  findNeedless(timeline, marksNeedless);
  pair(timeline, useWorkspace.getState().settings.rival);
}

export function followWithInsight(): void {
  for (const store of [useRun, useView, useResults, useWorkspace]) store.subscribe(refresh);
}

/** Goes to the step that made a fill edge, and shows why. */
export function askAboutFill(edge: Edge): void {
  const { timeline } = useRun.getState();
  const step = timeline && landmarksOf(timeline).stepOfFill(edge);
  if (step === undefined) return;
  useInsight.setState({ asked: { edge, step } });
  seek(step);
}

export function askAboutBag(id: number): void {
  const { timeline } = useRun.getState();
  if (timeline) seek(landmarksOf(timeline).stepOfBag(id));
}
