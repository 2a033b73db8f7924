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
const PAGES_PER_MEGABYTE = 16;
const STACK_BYTES = 128 * 1024;

type Score = number | number[];

type OnPrint = (lines: readonly string[]) => void;

const MOST_IN_SCORE = 32;

/** What went wrong in the user's code, in words, with its line if there is one. */
function explain(thrown: unknown, overdue: string): string {
  const {
    name = '',
    message = String(thrown),
    stack = '',
  }: Partial<Error> = typeof thrown === 'object' && thrown ? thrown : {};
  const line = new RegExp(`${FILE}:(\\d+)`).exec(stack)?.[1];
  let cause = `${name || 'it threw'}: ${shorten(message, 200)}`;
  if (name === 'InternalError' && message === 'interrupted') cause = overdue;
  if (thrown === null || message === 'out of memory')
    cause = `it needs more than ${SANDBOX_LIMITS.megabytes} MB of memory`;
  return `${line ? ` at line ${line}` : ''}: ${cause}${/[.?]$/.test(cause) ? '' : '.'}`;
}

/**
 * One run of the user's code, in a JavaScript engine of its own. The engine is given the graph and nothing
 * else: it has no page, storage, network or timers to reach for.
 */
class Session {
  private readonly scope = new Scope();
  private readonly context: QuickJSContext;
  private readonly endOfRun = performance.now() + 1000 * SANDBOX_LIMITS.runSeconds;
  private endOfCall = Infinity;
  private drainer?: QuickJSHandle;
  /** The vertex that the code is being asked about, and the turn. */
  private place?: { vertex: number; words: string };

  constructor(
    engine: QuickJSWASMModule,
    private readonly onPrint?: OnPrint,
  ) {
    const runtime = this.scope.manage(engine.newRuntime());
    runtime.setMaxStackSize(STACK_BYTES);
    runtime.setInterruptHandler(() => performance.now() > Math.min(this.endOfCall, this.endOfRun));
    this.context = this.scope.manage(runtime.newContext());
  }

  start(code: string, graph: Graph, seed: number): { score(v: number): Score; eliminate(v: number): void } {
    const { context, scope } = this;
    const input = JSON.stringify([
      graph.names,
      vertices(graph).map((v) => [...neighbours(graph, v)]),
      seed,
      vertices(graph).map((v) => stateCount(graph, v)),
      this.onPrint ? OUTPUT_LIMITS.terminal : OUTPUT_LIMITS.page,
    ]);
    const host = scope.manage(this.attempt(() => context.evalCode(`(${PRELUDE})(...${input})`, 'api.js')));
    const [api, eliminate, drainer] = ['graph', 'eliminate', 'drain'].map((key) =>
      scope.manage(context.getProp(host, key)),
    );
    this.drainer = drainer;
    this.attempt(() => context.evalCode(code, FILE, { type: 'global' })).dispose();
    const score = scope.manage(this.attempt(() => context.evalCode('typeof score === "function" && score')));
    if (context.typeof(score) !== 'function') {
      this.drain();
      throw new Error('Your heuristic must define a function score(v, graph).');
    }

    const hook = scope.manage(
      this.attempt(() => context.evalCode('typeof eliminated === "function" && eliminated')),
    );
    let turn = 1;
    const call = (callee: QuickJSHandle, v: number, ...more: QuickJSHandle[]) => {
      this.place = { vertex: v, words: ` in turn ${turn} on the vertex ${quoted(graph.names[v])}` };
      return context
        .newNumber(v)
        .consume((vertex) =>
          this.attempt(() => context.callFunction(callee, context.undefined, vertex, api, ...more)),
        );
    };
    const numberIn = (handle: QuickJSHandle, where = '') => {
      const type = context.typeof(handle);
      const value = type === 'number' ? context.getNumber(handle) : NaN;
      if (!Number.isNaN(value)) return value;
      const got = { number: 'NaN', undefined: 'nothing', object: 'an object' }[type] ?? `a ${type}`;
      throw this.failure(
        `: it must return a number or an array of 1 to ${MOST_IN_SCORE} numbers, but for the vertex ${quoted(graph.names[this.place?.vertex ?? 0])} it returned ${got}${where}.`,
      );
    };
    return {
      eliminate(v) {
        call(eliminate, v).consume(
          (around) => context.typeof(hook) === 'function' && call(hook, v, around).dispose(),
        );
        turn++;
      },
      score: (v) =>
        call(score, v).consume((handle) => {
          const length = context.typeof(handle) === 'object' ? (context.getLength(handle) ?? 0) : 0;
          if (length === 0 || length > MOST_IN_SCORE) return numberIn(handle);
          return range(length).map((i) =>
            context.getProp(handle, i).consume((entry) => numberIn(entry, ' in the array')),
          );
        }),
    };
  }

  /** What the code has printed since the last call. An engine that is out of memory gives nothing. */
  drain(): string[] {
    const { context, drainer } = this;
    this.endOfCall = performance.now() + 1000;
    const result = drainer && context.callFunction(drainer, context.undefined);
    if (!result || result.error) return [];
    const drained: unknown = JSON.parse(result.value.consume((text) => context.getString(text)));
    const lines = Array.isArray(drained) ? drained.map(String) : [];
    if (lines.length > 0) this.onPrint?.(lines);
    return lines;
  }

  end(): void {
    this.scope.dispose();
  }

  private attempt(work: () => ReturnType<QuickJSContext['evalCode']>): QuickJSHandle {
    this.endOfCall = performance.now() + 1000 * SANDBOX_LIMITS.callSeconds;
    const result = work();
    if (!result.error) return result.value;
    const overdue =
      performance.now() > this.endOfRun
        ? `the run took more than ${SANDBOX_LIMITS.runSeconds} seconds in all`
        : `one call took more than ${SANDBOX_LIMITS.callSeconds} seconds. Is there an endless loop?`;
    this.endOfCall = performance.now() + 100;
    throw this.failure(explain(this.context.dump(result.error), overdue));
  }

  private failure(cause: string): Error {
    const { place } = this;
    const message = `Your heuristic failed${place?.words ?? ''}${cause}`;
    const output = this.drain();
    return place ? new ScoringError(message, place.vertex, output) : new Error(message);
  }
}

/** Gives lists as labels, with one object for equal lists. */
function labelTable(): (entries: readonly number[]) => Label {
  const known = new Map<string, LexLabel>();
  return (entries) =>
    entries.reduce<LexLabel>((before, last, i) => {
      const key = String(entries.slice(0, i + 1));
      return known.get(key) ?? known.set(key, { last, before, isArray: true }).get(key) ?? before;
    }, EMPTY_LABEL);
}

/**
 * Makes scorers of the user's code. Each call of this has an engine of its own, so that a failure can simply
 * leave its engine behind. `onPrint` is given the code's output after each turn, and before a failure.
 */
export async function loadHeuristic(
  code: string,
  seed: number,
  onPrint?: OnPrint,
): Promise<(graph: Graph) => Scorer> {
  // The engine's own limit counts allocations, not their sizes. The end of its memory is one that it cannot pass.
  const wasmMemory = new WebAssembly.Memory({
    initial: 16 * PAGES_PER_MEGABYTE,
    maximum: SANDBOX_LIMITS.megabytes * PAGES_PER_MEGABYTE,
  });
  const engine = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }));
  return (graph) => (remaining, _watch, original) => {
    const session = new Session(engine, onPrint);
    const inside = session.start(code, graph, seed);
    const scores = new Float64Array(original.length);
    const labels: Label[] = [];
    const output = { eliminating: [] as string[], scoring: [] as string[] };
    const intern = labelTable();
    const rescore = () => {
      const left = remaining.vertices();
      const given = left.map((v) => inside.score(original[v]));
      output.scoring = session.drain();
      if (remaining.size === 0) session.end();
      const isPlain = given.every((score) => typeof score === 'number');
      left.forEach((v, i) => (labels[v] = isPlain ? given[i] : intern([given[i]].flat())));
      if (isPlain) left.forEach((v, i) => (scores[v] = given[i]));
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
        inside.eliminate(original[v]);
        output.eliminating = session.drain();
        rescore();
      },
    };
  };
}
