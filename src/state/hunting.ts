import { create } from 'zustand';
import { DEFAULT_OPTIONS } from '../algorithms/algorithm';
import { algorithmById, isTiedToGraph } from '../algorithms/registry';
import type { Catch } from '../debug/counterexample';
import { messageOf } from '../graph/words';
import { isAbort, urgent } from '../workers/pool';
import { pool } from '../workers/shared-pool';
import { showFirstMistake } from './debugging';
import { chosenAlgorithm, openWorkspace, optionsOf, useWorkspace } from './workspace';

interface Hunting extends Catch {
  readonly status: 'idle' | 'running' | 'done' | 'cancelled' | 'failed';
  readonly algorithm: string;
  readonly rival?: string;
  readonly error?: string;
}

export const useHunt = create<Hunting>(() => ({ status: 'idle', algorithm: '', tried: 0 }));

let controller: AbortController | undefined;

export function cancelHunt(): void {
  controller?.abort();
  useHunt.setState({ status: 'cancelled', found: undefined });
}

/** Looks for a small graph on which the chosen heuristic does worse, and opens it at the first mistake. */
export async function hunt(rival: string | undefined): Promise<void> {
  const { settings, drawing } = useWorkspace.getState();
  const { id: algorithm, name } = chosenAlgorithm(useWorkspace.getState());
  const { ties, seed, from, code } = optionsOf(settings, drawing.graph);
  const options = {
    ...DEFAULT_OPTIONS,
    ties,
    seed,
    code,
    from: from && !isTiedToGraph(algorithmById(from)) ? from : undefined,
  };
  controller?.abort();
  const { signal } = (controller = new AbortController());
  useHunt.setState({ status: 'running', algorithm, rival, tried: 0 }, true);
  try {
    const result = await pool.run(
      'counterexample',
      { algorithm, rival, options },
      { signal, urgent, onProgress: (progress) => useHunt.setState(progress) },
    );
    const graph = (result.found ?? result.crash)?.graph;
    if (graph) {
      const positions = await pool.run('layout', { graph }, { signal, urgent });
      openWorkspace({
        title: `${name} fails here`,
        drawing: { graph, positions },
        settings: { algorithm, from: options.from },
      });
      showFirstMistake();
    }
    useHunt.setState({ ...result, status: 'done' });
  } catch (error) {
    if (!isAbort(error)) useHunt.setState({ status: 'failed', error: messageOf(error) });
  }
}
