import variant from '@jitl/quickjs-singlefile-browser-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSWASMModule,
  Scope,
} from 'quickjs-emscripten-core';
import { type Graph, neighbours, vertices } from '../../graph/graph';
import { stateCount } from '../../graph/table-size';
import { quoted, shorten } from '../../graph/words';
import type { Scorer } from '../greedy/scorer';
import { PRELUDE } from './api';

const SANDBOX_LIMITS = { callSeconds: 2, runSeconds: 60, megabytes: 64 };
const FILE = 'heuristic.js';
const PAGES_PER_MEGABYTE = 16;
const STACK_BYTES = 128 * 1024;

/** What went wrong in the user's code, in words, with its line if there is one. */
function explain(thrown: unknown, overdue: string): Error {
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
  return new Error(
    `Your heuristic failed${line ? ` at line ${line}` : ''}: ${cause}${/[.?]$/.test(cause) ? '' : '.'}`,
  );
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

  constructor(engine: QuickJSWASMModule) {
    const runtime = this.scope.manage(engine.newRuntime());
    runtime.setMaxStackSize(STACK_BYTES);
    runtime.setInterruptHandler(() => performance.now() > Math.min(this.endOfCall, this.endOfRun));
    this.context = this.scope.manage(runtime.newContext());
  }

  start(code: string, graph: Graph, seed: number): { score(v: number): number; eliminate(v: number): void } {
    const { context, scope } = this;
    const input = JSON.stringify([
      graph.names,
      vertices(graph).map((v) => [...neighbours(graph, v)]),
      seed,
      vertices(graph).map((v) => stateCount(graph, v)),
    ]);
    const host = scope.manage(this.attempt(() => context.evalCode(`(${PRELUDE})(...${input})`, 'api.js')));
    const [api, eliminate] = ['graph', 'eliminate'].map((key) => scope.manage(context.getProp(host, key)));
    this.attempt(() => context.evalCode(code, FILE, { type: 'global' })).dispose();
    const score = scope.manage(this.attempt(() => context.evalCode('typeof score === "function" && score')));
    if (context.typeof(score) !== 'function')
      throw new Error('Your heuristic must define a function score(v, graph).');

    const call = (callee: QuickJSHandle, v: number) =>
      context
        .newNumber(v)
        .consume((vertex) =>
          this.attempt(() => context.callFunction(callee, context.undefined, vertex, api)),
        );
    return {
      eliminate: (v) => call(eliminate, v).dispose(),
      score: (v) =>
        call(score, v).consume((handle) => {
          const type = context.typeof(handle);
          const value = type === 'number' ? context.getNumber(handle) : NaN;
          if (!Number.isNaN(value)) return value;
          const got = { number: 'NaN', undefined: 'nothing', object: 'an object' }[type] ?? `a ${type}`;
          throw new Error(
            `Your heuristic must return a number, but for the vertex ${quoted(graph.names[v])} it returned ${got}.`,
          );
        }),
    };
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
    throw explain(this.context.dump(result.error), overdue);
  }
}

/**
 * Makes scorers of the user's code. Each call of this has an engine of its own, so that a failure can simply
 * leave its engine behind.
 */
export async function loadHeuristic(code: string, seed: number): Promise<(graph: Graph) => Scorer> {
  // The engine's own limit counts allocations, not their sizes. The end of its memory is one that it cannot pass.
  const wasmMemory = new WebAssembly.Memory({
    initial: 16 * PAGES_PER_MEGABYTE,
    maximum: SANDBOX_LIMITS.megabytes * PAGES_PER_MEGABYTE,
  });
  const engine = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }));
  return (graph) => (remaining, _watch, original) => {
    const session = new Session(engine);
    const inside = session.start(code, graph, seed);
    const scores = new Float64Array(original.length);
    const rescore = () => {
      for (const v of remaining.vertices()) scores[v] = inside.score(original[v]);
      if (remaining.size === 0) session.end();
    };
    rescore();
    return {
      scores,
      eliminate(v) {
        remaining.eliminate(v);
        inside.eliminate(original[v]);
        rescore();
      },
    };
  };
}
