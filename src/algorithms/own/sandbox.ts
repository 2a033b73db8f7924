import variant from '@jitl/quickjs-singlefile-browser-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSWASMModule,
  Scope,
} from 'quickjs-emscripten-core';
import { type Graph, neighbours, range, vertices } from '../../graph/graph';
import { stateCount } from '../../graph/table-size';
import { quoted, shorten } from '../../graph/words';
import { classesByLabel, EMPTY_LABEL, type Label, type LexLabel } from '../../trace/label';
import { type Scorer, ScoringError } from '../greedy/scorer';
import { OUTPUT_LIMITS, PRELUDE } from './api';

const SANDBOX_LIMITS = { callSeconds: 2, runSeconds: 60, megabytes: 64 };
const FILE = 'heuristic.js';
/** A page of WebAssembly memory has 64 KiB. */
const PAGES_PER_MEGABYTE = 16;
const STACK_BYTES = 128 * 1024;

type Score = number | number[];

type OnPrint = (lines: readonly string[]) => void;

/** A score may be an array of at most this many numbers. */
const MAX_SCORE_LENGTH = 32;

/** The end of an error message: the line of the user's code if it is known, and what went wrong there. */
function describeThrown(thrown: unknown, timeoutMessage: string): string {
  const {
    name = '',
    message = String(thrown),
    stack = '',
  }: Partial<Error> = typeof thrown === 'object' && thrown ? thrown : {};
  const line = new RegExp(`${FILE}:(\\d+)`).exec(stack)?.[1];
  let cause = `${name || 'it threw'}: ${shorten(message, 200)}`;
  if (name === 'InternalError' && message === 'interrupted') cause = timeoutMessage;
  if (thrown === null || message === 'out of memory')
    cause = `it needs more than ${SANDBOX_LIMITS.megabytes} MB of memory`;
  return `${line ? ` at line ${line}` : ''}: ${cause}${/[.?]$/.test(cause) ? '' : '.'}`;
}

/**
 * One run of the user's code, in a separate JavaScript engine (QuickJS). The engine is given the graph and nothing
 * else: it has no access to the page, storage, network or timers.
 */
class SandboxSession {
  private readonly scope = new Scope();
  private readonly context: QuickJSContext;
  private readonly runDeadline = performance.now() + 1000 * SANDBOX_LIMITS.runSeconds;
  private callDeadline = Infinity;
  private drainHandle?: QuickJSHandle;
  /** For error messages: the vertex that the code is being asked about, and words that name it and the turn. */
  private currentCall?: { vertex: number; words: string };

  constructor(
    engine: QuickJSWASMModule,
    private readonly onPrint?: OnPrint,
  ) {
    const runtime = this.scope.manage(engine.newRuntime());
    runtime.setMaxStackSize(STACK_BYTES);
    runtime.setInterruptHandler(() => performance.now() > Math.min(this.callDeadline, this.runDeadline));
    this.context = this.scope.manage(runtime.newContext());
  }

  /** Loads the API and the user's code. Returns functions that call into the sandbox. */
  start(code: string, graph: Graph, seed: number): { score(v: number): Score; eliminate(v: number): void } {
    const { context, scope } = this;
    const input = JSON.stringify([
      graph.names,
      vertices(graph).map((v) => [...neighbours(graph, v)]),
      seed,
      vertices(graph).map((v) => stateCount(graph, v)),
      this.onPrint ? OUTPUT_LIMITS.terminal : OUTPUT_LIMITS.page,
    ]);
    const host = scope.manage(this.runGuarded(() => context.evalCode(`(${PRELUDE})(...${input})`, 'api.js')));
    const [api, eliminate, drainHandle] = ['graph', 'eliminate', 'drain'].map((key) =>
      scope.manage(context.getProp(host, key)),
    );
    this.drainHandle = drainHandle;
    this.runGuarded(() => context.evalCode(code, FILE, { type: 'global' })).dispose();
    const score = scope.manage(
      this.runGuarded(() => context.evalCode('typeof score === "function" && score')),
    );
    if (context.typeof(score) !== 'function') {
      this.drain();
      throw new Error('Your heuristic must define a function score(v, graph).');
    }

    const hook = scope.manage(
      this.runGuarded(() => context.evalCode('typeof eliminated === "function" && eliminated')),
    );
    let turn = 1;
    const call = (callee: QuickJSHandle, v: number, ...more: QuickJSHandle[]) => {
      this.currentCall = { vertex: v, words: ` in turn ${turn} on the vertex ${quoted(graph.names[v])}` };
      return context
        .newNumber(v)
        .consume((vertex) =>
          this.runGuarded(() => context.callFunction(callee, context.undefined, vertex, api, ...more)),
        );
    };
    const numberIn = (handle: QuickJSHandle, where = '') => {
      const type = context.typeof(handle);
      const value = type === 'number' ? context.getNumber(handle) : NaN;
      if (!Number.isNaN(value)) return value;
      const got = { number: 'NaN', undefined: 'nothing', object: 'an object' }[type] ?? `a ${type}`;
      throw this.failure(
        `: it must return a number or an array of 1 to ${MAX_SCORE_LENGTH} numbers, but for the vertex ${quoted(graph.names[this.currentCall?.vertex ?? 0])} it returned ${got}${where}.`,
      );
    };
    return {
      eliminate(v) {
        call(eliminate, v).consume((around) => {
          if (context.typeof(hook) === 'function') call(hook, v, around).dispose();
        });
        turn++;
      },
      score: (v) =>
        call(score, v).consume((handle) => {
          const length = context.typeof(handle) === 'object' ? (context.getLength(handle) ?? 0) : 0;
          if (length === 0 || length > MAX_SCORE_LENGTH) return numberIn(handle);
          return range(length).map((i) =>
            context.getProp(handle, i).consume((entry) => numberIn(entry, ' in the array')),
          );
        }),
    };
  }

  /** The lines that the code has printed since the last call. An engine that is out of memory returns none. */
  drain(): string[] {
    const { context, drainHandle } = this;
    this.callDeadline = performance.now() + 1000;
    const result = drainHandle && context.callFunction(drainHandle, context.undefined);
    if (!result || result.error) return [];
    const drained: unknown = JSON.parse(result.value.consume((text) => context.getString(text)));
    const lines = Array.isArray(drained) ? drained.map(String) : [];
    if (lines.length > 0) this.onPrint?.(lines);
    return lines;
  }

  end(): void {
    this.scope.dispose();
  }

  /** Runs code in the sandbox under the time limit for one call, and turns an exception into an error for the user. */
  private runGuarded(work: () => ReturnType<QuickJSContext['evalCode']>): QuickJSHandle {
    this.callDeadline = performance.now() + 1000 * SANDBOX_LIMITS.callSeconds;
    const result = work();
    if (!result.error) return result.value;
    const timeoutMessage =
      performance.now() > this.runDeadline
        ? `the run took more than ${SANDBOX_LIMITS.runSeconds} seconds in all`
        : `one call took more than ${SANDBOX_LIMITS.callSeconds} seconds. Is there an endless loop?`;
    // Reading the thrown value can run the user's code again, so it gets a short time limit of its own.
    this.callDeadline = performance.now() + 100;
    throw this.failure(describeThrown(this.context.dump(result.error), timeoutMessage));
  }

  private failure(cause: string): Error {
    const { currentCall } = this;
    const message = `Your heuristic failed${currentCall?.words ?? ''}${cause}`;
    const output = this.drain();
    return currentCall ? new ScoringError(message, currentCall.vertex, output) : new Error(message);
  }
}

/** Returns a function that turns an array of numbers into a label. Equal arrays give the same object. */
function createLabelInterner(): (entries: readonly number[]) => Label {
  const known = new Map<string, LexLabel>();
  return (entries) =>
    entries.reduce<LexLabel>((before, last, i) => {
      const key = String(entries.slice(0, i + 1));
      let label = known.get(key);
      if (!label) {
        label = { last, before, isArray: true };
        known.set(key, label);
      }
      return label;
    }, EMPTY_LABEL);
}

/**
 * Loads the sandbox, and returns a function that makes a scorer from the user's code for a graph. Each call of
 * `loadHeuristic` creates a new engine, so an engine that has failed needs no cleaning up. `onPrint` is given the
 * code's output after each turn, and before a failure.
 */
export async function loadHeuristic(
  code: string,
  seed: number,
  onPrint?: OnPrint,
): Promise<(graph: Graph) => Scorer> {
  // QuickJS's own memory limit counts allocations and not their sizes, so the WebAssembly memory is capped instead.
  const wasmMemory = new WebAssembly.Memory({
    initial: 16 * PAGES_PER_MEGABYTE,
    maximum: SANDBOX_LIMITS.megabytes * PAGES_PER_MEGABYTE,
  });
  const engine = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }));
  return (graph) => (remaining, _budget, original) => {
    const session = new SandboxSession(engine, onPrint);
    const sandboxed = session.start(code, graph, seed);
    const scores = new Float64Array(original.length);
    const labels: Label[] = [];
    const output = { eliminating: [] as string[], scoring: [] as string[] };
    const intern = createLabelInterner();
    const rescore = () => {
      const left = remaining.vertices();
      const userScores = left.map((v) => sandboxed.score(original[v]));
      output.scoring = session.drain();
      if (remaining.size === 0) session.end();
      // If any score is an array, all are compared as arrays, and a vertex gets its rank as its numeric score.
      const areAllNumbers = userScores.every((score) => typeof score === 'number');
      left.forEach((v, i) => (labels[v] = areAllNumbers ? userScores[i] : intern([userScores[i]].flat())));
      if (areAllNumbers) left.forEach((v, i) => (scores[v] = userScores[i]));
      else classesByLabel(labels, left).forEach((tied, rank) => tied.forEach((v) => (scores[v] = rank)));
    };
    rescore();
    return {
      scores,
      labels,
      output,
      eliminate(v) {
        output.eliminating = [];
        remaining.eliminate(v);
        sandboxed.eliminate(original[v]);
        output.eliminating = session.drain();
        rescore();
      },
    };
  };
}
