import { findAlgorithm } from '../../algorithms/registry';
import { isActive } from '../../lab/jobs';
import { solverIn } from '../../lab/solvers';
import { Slot } from '../common/Slot';
import { SolverButton } from '../common/SolverButton';
import { useSelect } from '../context';

/** What can be done to the run, beyond stepping. Most of it appears only where it applies. */
export function RunActions() {
  const search = useSelect((state) =>
    findAlgorithm(state.run.algorithm.id)?.openEnded ? solverIn(state, state.run.algorithm.id) : undefined,
  );
  const isGame = useSelect(({ run }) => run.algorithm.kind === 'game');
  return (
    <div className="row run-actions" hidden={isGame}>
      <Slot name="runActions" />
      {search && !isActive(search) && <SolverButton solver={search} />}
    </div>
  );
}
