import { create } from 'zustand';
import type { Outcome } from '../algorithms/algorithm';
import type { Graph } from '../graph/graph';
import { messageOf } from '../graph/words';
import { clamp } from '../layout/geometry';
import { type Frame, Timeline } from '../trace/timeline';
import { isAbort, urgent } from '../workers/pool';
import { pool } from '../workers/shared-pool';
import { hurry, isActive, keyOf, startJob, useResults } from './results';
import { chosenAlgorithm, optionsOf, useWorkspace } from './workspace';

/** The run in the stepper. `timeline` and `frame` are absent until it is recorded, and never outlive their graph. */
interface RunState {
  readonly graph?: Graph;
  readonly timeline?: Timeline;
  readonly frame?: Frame;
  /** The key of the job whose result the run needs first. */
  readonly waitingFor?: string;
  readonly error?: string;
}

export const useRun = create<RunState>(() => ({}));

export function goTo(index: number): void {
  const { timeline, frame } = useRun.getState();
  if (!timeline) {
    wanted = index;
    return;
  }
  const step = clamp(index, 0, timeline.lastIndex);
  if (step !== frame?.index) useRun.setState({ frame: timeline.frameAt(step) });
}

/** The step on show, or the one to show as soon as the run is there. */
export const cursor = (): number => useRun.getState().frame?.index ?? wanted;

const SLICE = 4000;

let wanted = 0;
let recording = new AbortController();
let recorded: { graph: Graph; signature: string; basis?: Outcome; waiting: boolean } | undefined;

function refresh(): void {
  const { drawing, settings } = useWorkspace.getState();
  const { graph } = drawing;
  const algorithm = chosenAlgorithm(useWorkspace.getState());
  const options = optionsOf(settings, graph);
  const results = useResults.getState();
  if (results.graph !== graph) return;

  if (
    results.options.code !== options.code ||
    results.options.hand !== options.hand ||
    results.options.given !== options.given
  )
    return;
  const needed = algorithm.basis?.(options);
  const job = needed === undefined ? undefined : results.jobs.get(needed);
  if (needed !== undefined && (!job || job.status === 'idle')) return startJob(needed);
  const waiting = job !== undefined && isActive(job);
  const basis = waiting ? undefined : job?.result;
  const signature = JSON.stringify([
    algorithm.id,
    options.ties,
    options.seed,
    options.shape,
    options.choices,
    options.cuts,
    algorithm.takes.map((option) => options[option]),
  ]);
  const isSameRun = recorded?.graph === graph && recorded.signature === signature;
  if (isSameRun && recorded?.basis === basis && recorded?.waiting === waiting) return;

  recorded = { graph, signature, basis, waiting };
  wanted = isSameRun ? cursor() : 0;
  recording.abort();
  recording = new AbortController();
  useRun.setState({ graph, waitingFor: waiting ? needed : undefined }, true);
  hurry(waiting ? needed : undefined);
  if (waiting) return;

  const { signal } = recording;
  const from = algorithm.takes.includes('from') ? options.from : undefined;
  if (from && !results.jobs.has(keyOf(algorithm.id, from))) startJob(algorithm.id, from);
  pool
    .run('record', { id: algorithm.id, graph, options, basis }, { signal, urgent })
    .then(async (run) => {
      const timeline = new Timeline(run);
      // Lays down a long run's checkpoints in slices, so that the page can answer in between.
      for (let step = SLICE; step < timeline.lastIndex && !signal.aborted; step += SLICE) {
        await new Promise((resolve) => setTimeout(resolve));
        timeline.frameAt(step);
      }
      if (signal.aborted) return;
      useRun.setState({ timeline, frame: timeline.frameAt(clamp(wanted, 0, timeline.lastIndex)) });
    })
    .catch((error: unknown) => isAbort(error) || useRun.setState({ error: messageOf(error) }));
}

export function retryRun(): void {
  recorded = undefined;
  refresh();
}

/** Keeps the run in step with the graph and the settings. */
export function followWithRun(): void {
  refresh();
  useWorkspace.subscribe(refresh);
  useResults.subscribe(refresh);
}
