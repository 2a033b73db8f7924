import * as v from 'valibot';
import type { Algorithm } from '../algorithms/algorithm';
import { type Interval, intervalOf } from '../algorithms/bounds';
import { isTiedToGraph } from '../algorithms/kinds';
import {
  type Finding,
  findingOf,
  orderFoundBy,
  outcomeOfOrdering,
  type Result,
  withTableSize,
} from '../algorithms/outcome';
import { COUNT, DEFAULT_OPTIONS } from '../algorithms/params';
import { resumed } from '../algorithms/local-search/resumed';
import { algorithmById, findAlgorithm } from '../algorithms/registry';
import { ascending, vertexCount, vertices } from '../graph/graph';
import type { SolveProgress } from '../workers/tasks';
import { type Feature, field } from './feature';
import { isActive, type Job, jobIn, wanted, type Wanted } from './jobs';
import type { Lab } from './lab';
import { notify, withoutNotice } from './notices';
import {
  chosenAlgorithm,
  codesIn,
  optionsIn,
  readyAlgorithms,
  resultParams,
  stampOf,
  unsteered,
} from './options';
import { areSame, graphIn, type State } from './state';

/** One algorithm at work on the current graph. A result is a true bound whatever the status. */
export interface Solver {
  readonly key: string;
  readonly algorithm: string;
  /** The heuristic whose decomposition it improves. */
  readonly from?: string;
  /** An idle solver has not been asked for. */
  readonly status: 'idle' | Job['status'];
  /** Set if it was not asked for, and has had only a short time. */
  readonly isShortTry?: boolean;
  readonly result?: Result;
  readonly share?: number;
  readonly error?: string;
}

export type Which = Pick<Solver, 'algorithm' | 'from'>;

/** What has been asked of a solver. It lapses when the graph or a parameter that the solver reads changes. */
export interface Ask extends Which {
  readonly scope: readonly unknown[];
  readonly wish: 'run' | 'stop' | 'keep';
  /** How often it has been started anew. */
  readonly round: number;
  readonly timeLimit?: number;
  /** The result to go on from, or to keep. */
  readonly prior?: Result;
}

export const LONG_RUN_SECONDS = 600;
const SHORT_TRY_SECONDS = 2;

const findsOrdering = (id: string) => findAlgorithm(id)?.openEnded && findAlgorithm(id)?.bound === 'upper';

const keyOf = ({ algorithm, from }: Which) => (from ? `${algorithm} after ${from}` : algorithm);

export function nameOfSolver({ algorithm, from }: Which): string {
  const { name } = algorithmById(algorithm);
  return from ? `${name} after ${algorithmById(from).name}` : name;
}

export const solverIn = ({ solvers }: State, key: string | undefined): Solver | undefined =>
  solvers.find((solver) => solver.key === key);

export const intervalIn = (state: State): Interval =>
  intervalOf(
    graphIn(state),
    state.solvers.flatMap(({ result }) => result ?? []),
  );

const scopeOf = (state: State, { algorithm, from }: Which) => [
  graphIn(state),
  ...codesIn(state, algorithm, from),
  ...[algorithm, ...(from ? [from] : [])].flatMap((id) =>
    stampOf(
      state,
      resultParams(algorithmById(id)).filter((name) => name !== 'from' && name !== 'code'),
    ),
  ),
];

const isAutomatic = (state: State, { automaticUpTo = Infinity }: Algorithm) =>
  vertexCount(graphIn(state)) <= automaticUpTo;

function isShortTry(state: State, which: Which): boolean {
  const algorithm = algorithmById(which.algorithm);
  const isTried = vertexCount(graphIn(state)) <= (algorithm.triedUpTo ?? -1);
  return isTried && !isAutomatic(state, algorithm) && !state.asks.has(keyOf(which));
}

function ask(lab: Lab, { algorithm, from }: Which, wish: Pick<Ask, 'wish' | 'timeLimit' | 'prior'>): void {
  const { state } = lab;
  const key = keyOf({ algorithm, from });
  const round = (state.asks.get(key)?.round ?? 0) + (wish.wish === 'stop' ? 0 : 1);
  lab.set({
    asks: new Map(state.asks).set(key, {
      algorithm,
      from,
      scope: scopeOf(state, { algorithm, from }),
      round,
      ...wish,
    }),
  });
}

/** An open-ended search for an ordering goes on from what it has found. */
export function startSolver(lab: Lab, solver: Which & Pick<Solver, 'result'>, timeLimit?: number): void {
  ask(lab, solver, {
    wish: 'run',
    timeLimit,
    prior: findsOrdering(solver.algorithm) ? solver.result : undefined,
  });
}

/** Each keeps its best so far. */
export function stopSolvers(lab: Lab, solvers: readonly Solver[]): void {
  lab.batch(() =>
    solvers.filter(isActive).forEach((solver) => ask(lab, solver, { wish: 'stop', prior: solver.result })),
  );
}

/** Takes a result that was found elsewhere in place of a run here, which might end differently. */
export const adoptResult = (lab: Lab, result: Result): void =>
  ask(lab, result, { wish: 'keep', prior: result });

/** The solver whose result the chosen run builds on. */
export const basisKey = (state: State): string | undefined =>
  chosenAlgorithm(state.workspace).basis?.(optionsIn(state));

/** Drops the asks that have lapsed, and adds what the chosen run needs, which then stays when another is chosen. */
function settleAsks(state: State): State['asks'] {
  const asks = new Map([...state.asks].filter(([, one]) => areSame(one.scope, scopeOf(state, one))));
  let isChanged = asks.size < state.asks.size;
  const { id, kind } = chosenAlgorithm(state.workspace);
  const basis = basisKey(state);
  const { from } = optionsIn(state);
  for (const which of [
    ...(basis ? [{ algorithm: basis }] : []),
    ...(from && kind === 'refinement' ? [{ algorithm: id, from }] : []),
  ]) {
    if (asks.has(keyOf(which))) continue;
    asks.set(keyOf(which), { ...which, scope: scopeOf(state, which), wish: 'run', round: 0 });
    isChanged = true;
  }
  return isChanged ? asks : state.asks;
}

/** Each ready algorithm, and after it what has been asked of it with another to start from. */
const listed = (state: State): Which[] =>
  readyAlgorithms(state).flatMap(({ id }) => [
    { algorithm: id },
    ...[...state.asks.values()].filter(({ algorithm, from }) => algorithm === id && from),
  ]);

/** Quick lower bounds first, so that the header has both sides soon. A short try keeps nothing else waiting. */
function turnOf(state: State, which: Which): number {
  if (isShortTry(state, which)) return 4;
  const { closesGap, openEnded, bound } = algorithmById(which.algorithm);
  return closesGap ? 1 : openEnded ? 3 : bound === 'lower' ? 0 : 2;
}

/** The user is waiting for the verdict on a result that they are making. */
const isOwnResultOnShow = (state: State, { algorithm }: Which) =>
  algorithm === chosenAlgorithm(state.workspace).id && isTiedToGraph(algorithmById(algorithm));

function jobOf(state: State, which: Which): Wanted[] {
  const { algorithm, from } = which;
  const asked = state.asks.get(keyOf(which));
  const isShort = isShortTry(state, which);
  if (asked ? asked.wish === 'keep' : !isShort && !isAutomatic(state, algorithmById(algorithm))) return [];
  const job = wanted<Result, SolveProgress>({
    id: `solve ${keyOf(which)}`,
    needs: [...scopeOf(state, which), asked?.round ?? 0, isShort],
    isUrgent: keyOf(which) === basisKey(state) || isOwnResultOnShow(state, which),
    isStopped: asked?.wish === 'stop',
    async work({ lab, run, report }) {
      // What the others have proved by now depends on the clock, so it steers only a run that the clock has cut.
      const { lower } = intervalIn(lab.state);
      const ordering = orderFoundBy(asked?.prior);
      const known = ordering ? { lower, ordering } : { proved: lower };
      const options = {
        ...unsteered(optionsIn(state)),
        from,
        known,
        timeLimit: asked?.timeLimit ?? (isShort ? SHORT_TRY_SECONDS : DEFAULT_OPTIONS.timeLimit),
      };
      const onProgress = ({ best, share }: SolveProgress) =>
        report({ best: resumed(asked?.prior, best), share });
      return resumed(
        asked?.prior,
        await run('solve', { id: algorithm, graph: graphIn(state), options }, onProgress),
      );
    },
    onDone(lab, result) {
      // A proof ends the other searches that have reached it.
      if (findingOf(result, 'gap')?.lower !== result.value) return;
      for (const other of lab.state.solvers)
        if (
          other.key !== keyOf(which) &&
          isActive(other) &&
          !other.isShortTry &&
          algorithmById(other.algorithm).closesGap &&
          other.result?.value === result.value
        )
          startSolver(lab, other);
    },
    // A user's heuristic may fail on every graph. Its own run and Compare say so.
    onFail: (lab, error) =>
      algorithmById(algorithm).kind === 'user-heuristic'
        ? undefined
        : notify(lab, {
            topic: 'solver',
            kind: 'error',
            title: `${nameOfSolver(which)} could not finish`,
            details: [
              error,
              'The bounds that you see are still true. You can run the algorithm again under Compare.',
            ],
          }),
  });
  return [job];
}

function solverOf(state: State, { algorithm, from }: Which): Solver {
  const key = keyOf({ algorithm, from });
  const job = jobIn<Result, SolveProgress>(state, `solve ${key}`);
  const prior = state.asks.get(key)?.prior;
  const result = job?.output ?? job?.progress?.best ?? prior;
  return {
    key,
    algorithm,
    from,
    status: job?.status ?? (prior ? 'done' : 'idle'),
    isShortTry: isShortTry(state, { algorithm, from }),
    result,
    share: job?.progress?.share,
    error: job?.error,
  };
}

/** What an open-ended search had found, since a second run would end elsewhere. No proof is taken on trust. */
const found = field({
  path: 'found',
  schema: (graph) =>
    v.object({
      ordering: v.pipe(
        v.array(COUNT),
        v.check((list) => String(list.toSorted(ascending)) === String(vertices(graph))),
      ),
      finished: v.boolean(),
    }),
  get(state) {
    const solver = solverIn(state, basisKey(state));
    const result = solver && !isActive(solver) && findsOrdering(solver.algorithm) ? solver.result : undefined;
    return result && { ordering: [...(orderFoundBy(result) ?? [])], finished: result.finished };
  },
  set(lab, value) {
    const algorithm = value && basisKey(lab.state);
    if (!algorithm || !findsOrdering(algorithm)) return;
    const graph = graphIn(lab.state);
    const { outcomeOf = outcomeOfOrdering } = algorithmById(algorithm);
    const outcome = withTableSize(graph, outcomeOf(graph, Int32Array.from(value.ordering)));
    const gap: Finding = { kind: 'gap', lower: intervalOf(graph, []).lower, history: [] };
    const result = {
      ...outcome,
      findings: [...outcome.findings, ...(algorithmById(algorithm).closesGap ? [gap] : [])],
      finished: false,
      algorithm,
      ms: 0,
    };
    if (value.finished) startSolver(lab, { algorithm, result }, LONG_RUN_SECONDS);
    else adoptResult(lab, result);
  },
});

export const solverRules: Feature = {
  id: 'solvers',
  fields: [found],
  settle: (state) => ({ asks: settleAsks(state) }),
  jobs: (state) =>
    listed(state)
      .sort((a, b) => turnOf(state, a) - turnOf(state, b))
      .flatMap((which) => jobOf(state, which)),
  derive(state, before) {
    const solvers = listed(state).map((which) => {
      const solver = solverOf(state, which);
      const known = solverIn(state, keyOf(which));
      return known && areSame(Object.values(known), Object.values(solver)) ? known : solver;
    });
    if (areSame(solvers, state.solvers)) return undefined;
    const isMended = before.solvers.some(({ error }) => error) && !solvers.some(({ error }) => error);
    return { solvers, ...(isMended && withoutNotice(state, 'solver')) };
  },
};
