import { createStore, type StoreApi } from 'zustand/vanilla';
import { DEFAULT_OPTIONS } from '../algorithms/params';
import { EXAMPLES } from '../gallery/examples';
import { NONE_OPENED } from '../views/view';
import type { Pool } from '../workers/pool';
import { DEFAULT_MODE, EXPLORE_TAB, type Feature } from './feature';
import { heuristicsIn } from './heuristics';
import { jobRunner, reconcileJobs } from './jobs';
import { noticeRules, reportFault } from './notices';
import { operationRules } from './operations';
import { chosenAlgorithm, trustedIn } from './options';
import { playerRules } from './player';
import { overlayRules, runRules } from './run';
import { screenRules } from './screen';
import { solverRules } from './solvers';
import type { Screen, State } from './state';
import type { Storage } from './storage';
import { widthChangeRules } from './width-change';
import { freshId, workspaceRules } from './workspace';

export type WorkerPool = Pick<Pool, 'run' | 'dispatch' | 'size'>;

/** The open document, its jobs and its storage. It knows nothing of React or of a page. */
export interface Lab {
  /** During a batch, the derived parts of the state are not up to date yet. */
  readonly state: State;
  /** Notifies subscribers, such as React, once all features have reacted to a change. */
  readonly store: Pick<StoreApi<State>, 'getState' | 'getInitialState' | 'subscribe'>;
  readonly storage: Storage;
  readonly features: readonly Feature[];
  set(change: Partial<State>): void;
  /** Makes one change of all that `act` does, so that no job starts for a state in between. */
  batch(act: () => void): void;
}

interface LabOptions {
  readonly pool: WorkerPool;
  readonly storage: Storage;
  readonly features?: readonly Feature[];
  readonly screen?: Partial<Screen>;
}

function initialState({ pool, storage, screen, features = [] }: LabOptions): State {
  const [{ title, drawing, algorithm }] = EXAMPLES;
  const { ties, seed } = DEFAULT_OPTIONS;
  const workspace = {
    id: freshId(),
    origin: 'example',
    title,
    drawing,
    settings: { algorithm, ties, seed },
  } as const;
  return {
    workspace,
    past: [],
    future: [],
    trusted: trustedIn(storage),
    heuristics: heuristicsIn(storage),
    solverRequests: new Map(),
    cursor: { step: 0 },
    retries: 0,
    playing: false,
    speed: 1,
    mode: DEFAULT_MODE,
    screen: {
      tab: EXPLORE_TAB.id,
      theme: 'light',
      layout: 'full',
      split: 0.5,
      pointed: null,
      selected: null,
      renaming: false,
      finding: false,
      opened: NONE_OPENED,
      ...screen,
    },
    notices: [],
    operations: [],
    componentJobs: [],
    tabs: [EXPLORE_TAB, ...features.flatMap(({ tab }) => tab ?? [])],
    poolSize: pool.size,
    slices: {},
    jobs: new Map(),
    solvers: [],
    run: { algorithm: chosenAlgorithm(workspace) },
    shown: { needs: [] },
  };
}

export function createLab(options: LabOptions): Lab {
  const { pool, storage } = options;
  const addedFeatures = options.features?.flatMap((feature) => [feature, ...(feature.parts ?? [])]) ?? [];
  const features = [
    workspaceRules,
    solverRules,
    widthChangeRules,
    runRules,
    screenRules,
    ...addedFeatures,
    playerRules,
    operationRules,
    noticeRules,
    overlayRules(addedFeatures),
  ];
  let state = initialState(options);
  let depth = 0;
  const store = createStore<State>(() => state);

  function merge(change: Partial<State> = {}): void {
    if (Object.entries(change).some(([key, value]) => state[key as keyof State] !== value))
      state = { ...state, ...change };
  }

  function settle(before: State): void {
    for (const feature of features) {
      merge(feature.settle?.(state, before));
      if (feature.jobs) merge({ jobs: reconcileJobs(state.jobs, feature.id, feature.jobs(state)) });
      merge(feature.derive?.(state, before));
    }
    store.setState(state, true);
    if (state.jobs !== before.jobs) runJobs();
  }

  const lab: Lab = {
    get state() {
      return state;
    },
    store,
    storage,
    features,
    set: (change) => lab.batch(() => merge(change)),
    batch(act) {
      depth++;
      try {
        act();
        // A listener, or a job that starts, may change the state again.
        while (depth === 1 && state !== store.getState()) settle(store.getState());
      } finally {
        depth--;
      }
    },
  };
  const runJobs = jobRunner(lab, pool, reportFault);
  lab.batch(() => settle(state));
  return lab;
}
