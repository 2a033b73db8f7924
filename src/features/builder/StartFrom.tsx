import { useEffect, useRef, useState } from 'react';
import { decompositionOf } from '../../algorithms/outcome';
import { ownDecomposition } from '../../algorithms/own/decomposition';
import { algorithmById } from '../../algorithms/registry';
import { compact } from '../../graph/compact';
import { isActive } from '../../lab/jobs';
import { notify } from '../../lab/notices';
import { nameOfSolver, type Solver, solverIn, startSolver } from '../../lab/solvers';
import { graphIn } from '../../lab/state';
import { useLab, useSelect } from '../../ui/context';
import { startFrom } from './saving';

const NOTHING = 'nothing';

const givesBags = ({ algorithm }: Solver) =>
  algorithmById(algorithm).bound === 'upper' && algorithm !== ownDecomposition.id;

/** A menu that clears the board, or fills it with an algorithm's bags. An algorithm without a result is run first. */
export function StartFrom({ onStart }: { onStart: () => void }) {
  const lab = useLab();
  const solvers = useSelect((state) => state.solvers).filter(givesBags);
  const [awaited, setAwaited] = useState<string>();
  const stopWaiting = useRef<() => void>(undefined);
  useEffect(() => () => stopWaiting.current?.(), []);

  function start(key: string): void {
    stopWaiting.current?.();
    const { workspace } = lab.state;
    const graph = graphIn(lab.state);
    const requestedSolver = solverIn(lab.state, key);
    if (requestedSolver && !requestedSolver.result && !isActive(requestedSolver))
      startSolver(lab, requestedSolver);
    const applyResultIfReady = () => {
      const solver = solverIn(lab.state, key);
      // If the user has changed the workspace meanwhile, a late result must not overwrite that change.
      const isWanted = lab.state.workspace === workspace;
      const isPending = solver && !solver.result && isActive(solver);
      if (isWanted && isPending) return setAwaited(nameOfSolver(solver));
      stopWaiting.current?.();
      setAwaited(undefined);
      if (!isWanted) return;
      const decomposition = solver?.result && decompositionOf(graph, solver.result);
      if (solver && !decomposition)
        return notify(lab, {
          topic: 'solver',
          kind: 'error',
          title: `${nameOfSolver(solver)} found no decomposition to start from`,
          details: solver.error ? [solver.error] : [],
        });
      startFrom(lab, decomposition ? compact(decomposition) : { bags: [], edges: [] });
      onStart();
    };
    stopWaiting.current = lab.store.subscribe(applyResultIfReady);
    applyResultIfReady();
  }

  return (
    <select aria-label="Start from" value="" onChange={({ target }) => start(target.value)}>
      <option value="" disabled>
        {awaited ? `Running ${awaited}…` : 'Start from…'}
      </option>
      <option value={NOTHING}>nothing</option>
      {solvers.map((solver) => (
        <option key={solver.key} value={solver.key}>
          {nameOfSolver(solver)}
          {solver.result && ` (width ${solver.result.value})`}
        </option>
      ))}
    </select>
  );
}
