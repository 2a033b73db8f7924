import * as v from 'valibot';
import type { Algorithm } from '../algorithms/algorithm';
import { type Interval, intervalOf } from '../algorithms/bounds';
import { isTiedToGraph } from '../algorithms/kinds';
import { mergeResumedResult } from '../algorithms/local-search/resumed';
import {
  type Finding,
  findingOf,
  orderFoundBy,
  outcomeOfOrdering,
  type Result,
  withTableSize,
} from '../algorithms/outcome';
import { COUNT, DEFAULT_OPTIONS } from '../algorithms/params';
import { algorithmById, findAlgorithm } from '../algorithms/registry';
import { ascending, vertexCount, vertices } from '../graph/graph';
import type { SolveProgress } from '../workers/tasks';
import { type Feature, field } from './feature';
import { defineJob, isActive, type Job, jobIn, type JobSpec } from './jobs';
import type { Lab } from './lab';
import { notify, withoutNotice } from './notices';
import {
  chosenAlgorithm,
  codesIn,
  optionsIn,
  readyAlgorithms,
  resultParams,
  stableParamValues,
  withoutUserChoices,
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

export type SolverId = Pick<Solver, 'algorithm' | 'from'>;

/** A request to a solver. It expires when the graph or a parameter that the solver reads changes. */
export interface SolverRequest extends SolverId {
  /** The graph and the parameters at the time of the request. */
  readonly scope: readonly unknown[];
  readonly action: 'run' | 'stop' | 'keep';
  /** How often it has been started anew. */
  readonly round: number;
  readonly timeLimit?: number;
  /** The result to go on from, or to keep. */
  readonly prior?: Result;
}

export const LONG_RUN_SECONDS = 600;
const SHORT_TRY_SECONDS = 2;

const findsOrdering = (id: string) => findAlgorithm(id)?.openEnded && findAlgorithm(id)?.bound === 'upper';

const keyOf = ({ algorithm, from }: SolverId) => (from ? `${algorithm} after ${from}` : algorithm);

export function nameOfSolver({ algorithm, from }: SolverId): string {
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

const scopeOf = (state: State, { algorithm, from }: SolverId) => [
  graphIn(state),
  ...codesIn(state, algorithm, from),
  ...[algorithm, ...(from ? [from] : [])].flatMap((id) =>
    stableParamValues(
      state,
      resultParams(algorithmById(id)).filter((name) => name !== 'from' && name !== 'code'),
    ),
  ),
];

const isAutomatic = (state: State, { automaticUpTo = Infinity }: Algorithm) =>
  vertexCount(graphIn(state)) <= automaticUpTo;

function isShortTry(state: State, solverId: SolverId): boolean {
  const algorithm = algorithmById(solverId.algorithm);
  const isTried = vertexCount(graphIn(state)) <= (algorithm.triedUpTo ?? -1);
  return isTried && !isAutomatic(state, algorithm) && !state.solverRequests.has(keyOf(solverId));
}

function setRequest(
  lab: Lab,
  { algorithm, from }: SolverId,
  request: Pick<SolverRequest, 'action' | 'timeLimit' | 'prior'>,
): void {
  const { state } = lab;
  const key = keyOf({ algorithm, from });
  const round = (state.solverRequests.get(key)?.round ?? 0) + (request.action === 'stop' ? 0 : 1);
  lab.set({
    solverRequests: new Map(state.solverRequests).set(key, {
      algorithm,
      from,
      scope: scopeOf(state, { algorithm, from }),
      round,
      ...request,
    }),
  });
}

/** An open-ended search for an ordering goes on from what it has found. */
export function startSolver(lab: Lab, solver: SolverId & Pick<Solver, 'result'>, timeLimit?: number): void {
  setRequest(lab, solver, {
    action: 'run',
    timeLimit,
    prior: findsOrdering(solver.algorithm) ? solver.result : undefined,
  });
}

/** Each solver keeps its best result so far. */
export function stopSolvers(lab: Lab, solvers: readonly Solver[]): void {
  lab.batch(() =>
    solvers
      .filter(isActive)
      .forEach((solver) => setRequest(lab, solver, { action: 'stop', prior: solver.result })),
  );
}

/** Uses a result that was found elsewhere, because running the algorithm again might give a different one. */
export const adoptResult = (lab: Lab, result: Result): void =>
  setRequest(lab, result, { action: 'keep', prior: result });

/** The solver whose result the chosen run builds on. */
export const basisKey = (state: State): string | undefined =>
  chosenAlgorithm(state.workspace).basis?.(optionsIn(state));

/**
 * Drops the requests that have expired, and adds those that the chosen run needs. They stay when another run is
 * chosen.
 */
function settleRequests(state: State): State['solverRequests'] {
  const requests = new Map(
    [...state.solverRequests].filter(([, request]) => areSame(request.scope, scopeOf(state, request))),
  );
  let isChanged = requests.size < state.solverRequests.size;
  const { id, kind } = chosenAlgorithm(state.workspace);
  const basis = basisKey(state);
  const { from } = optionsIn(state);
  for (const solverId of [
    ...(basis ? [{ algorithm: basis }] : []),
    ...(from && kind === 'refinement' ? [{ algorithm: id, from }] : []),
  ]) {
    if (requests.has(keyOf(solverId))) continue;
    requests.set(keyOf(solverId), { ...solverId, scope: scopeOf(state, solverId), action: 'run', round: 0 });
    isChanged = true;
  }
  return isChanged ? requests : state.solverRequests;
}

/** One solver for each ready algorithm, followed by any requested variants that start from another heuristic. */
const listSolvers = (state: State): SolverId[] =>
  readyAlgorithms(state).flatMap(({ id }) => [
    { algorithm: id },
    ...[...state.solverRequests.values()].filter(({ algorithm, from }) => algorithm === id && from),
  ]);

/**
 * A lower rank starts earlier. Quick lower bounds go first, so that the header soon has both bounds. A short try goes
 * last.
 */
function startRankOf(state: State, solverId: SolverId): number {
  if (isShortTry(state, solverId)) return 4;
  const { closesGap, openEnded, bound } = algorithmById(solverId.algorithm);
  return closesGap ? 1 : openEnded ? 3 : bound === 'lower' ? 0 : 2;
}

/** The user is waiting for the verdict on a result that they are making. */
const isOwnResultOnShow = (state: State, { algorithm }: SolverId) =>
  algorithm === chosenAlgorithm(state.workspace).id && isTiedToGraph(algorithmById(algorithm));

function jobOf(state: State, solverId: SolverId): JobSpec[] {
  const { algorithm, from } = solverId;
  const request = state.solverRequests.get(keyOf(solverId));
  const isShort = isShortTry(state, solverId);
  if (request ? request.action === 'keep' : !isShort && !isAutomatic(state, algorithmById(algorithm)))
    return [];
  const job = defineJob<Result, SolveProgress>({
    id: `solve ${keyOf(solverId)}`,
    needs: [...scopeOf(state, solverId), request?.round ?? 0, isShort],
    isUrgent: keyOf(solverId) === basisKey(state) || isOwnResultOnShow(state, solverId),
    isStopped: request?.action === 'stop',
    async work({ lab, run, report }) {
      // The lower bound that the other solvers have reached depends on timing. To keep results repeatable, it only
      // ends a new search early. It guides only a search that goes on after a time limit, whose result depends on
      // timing anyway.
      const { lower } = intervalIn(lab.state);
      const ordering = orderFoundBy(request?.prior);
      const known = ordering ? { lower, ordering } : { proved: lower };
      const options = {
        ...withoutUserChoices(optionsIn(state)),
        from,
        known,
        timeLimit: request?.timeLimit ?? (isShort ? SHORT_TRY_SECONDS : DEFAULT_OPTIONS.timeLimit),
      };
      const onProgress = ({ best, share }: SolveProgress) =>
        report({ best: mergeResumedResult(request?.prior, best), share });
      return mergeResumedResult(
        request?.prior,
        await run('solve', { id: algorithm, graph: graphIn(state), options }, onProgress),
      );
    },
    onDone(lab, result) {
      // This width is now proved optimal. Other searches that have found the same width are restarted with the new
      // lower bound, which ends them at once.
      if (findingOf(result, 'gap')?.lower !== result.value) return;
      for (const other of lab.state.solvers)
        if (
          other.key !== keyOf(solverId) &&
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
            title: `${nameOfSolver(solverId)} could not finish`,
            details: [
              error,
              'The bounds that you see are still true. You can run the algorithm again under Compare.',
            ],
          }),
  });
  return [job];
}

function solverOf(state: State, { algorithm, from }: SolverId): Solver {
  const key = keyOf({ algorithm, from });
  const job = jobIn<Result, SolveProgress>(state, `solve ${key}`);
  const prior = state.solverRequests.get(key)?.prior;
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

/**
 * Stores the ordering that an open-ended search has found, since a second run might find another. A stored claim that
 * the ordering is optimal is not trusted: the search runs again to prove it.
 */
const foundOrderingField = field({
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
  fields: [foundOrderingField],
  settle: (state) => ({ solverRequests: settleRequests(state) }),
  jobs: (state) =>
    listSolvers(state)
      .sort((a, b) => startRankOf(state, a) - startRankOf(state, b))
      .flatMap((solverId) => jobOf(state, solverId)),
  derive(state, before) {
    const solvers = listSolvers(state).map((solverId) => {
      const solver = solverOf(state, solverId);
      const known = solverIn(state, keyOf(solverId));
      return known && areSame(Object.values(known), Object.values(solver)) ? known : solver;
    });
    if (areSame(solvers, state.solvers)) return undefined;
    const isMended = before.solvers.some(({ error }) => error) && !solvers.some(({ error }) => error);
    return { solvers, ...(isMended && withoutNotice(state, 'solver')) };
  },
};
