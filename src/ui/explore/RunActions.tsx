import { findAlgorithm } from '../../algorithms/registry';
import { isActive } from '../../lab/jobs';
import { solverIn } from '../../lab/solvers';
import { Slot } from '../common/Slot';
import { SolverButton } from '../common/SolverButton';
import { useSelect } from '../context';

/** The buttons that act on the run, apart from stepping. Most of them are shown only when they apply. */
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
