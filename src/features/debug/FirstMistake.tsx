import { pluralise } from '../../graph/words';
import { isSteered, seek } from '../../lab/run';
import { solverIn } from '../../lab/solvers';
import { landmarksOf } from '../../trace/landmarks';
import { hasFinalDecomposition } from '../../trace/timeline';
import { SolverButton } from '../../ui/common/SolverButton';
import { useLab, useRun, useSelect } from '../../ui/context';
import { canCheckForMistake, debugging, mistakeJobIn, needlessFillIn, provedTreewidth } from './debugging';

function MistakeStatus() {
  const lab = useLab();
  const { timeline, algorithm } = useRun();
  const mistakeJob = useSelect(mistakeJobIn);
  const treewidth = useSelect(provedTreewidth);
  const exactSolver = useSelect((state) => solverIn(state, 'exact'));
  if (!useSelect(canCheckForMistake))
    return algorithm.computes
      ? `This run computes the ${algorithm.computes}, so it is not compared with the treewidth.`
      : 'There is nothing to check yet.';
  if (!mistakeJob)
    return (
      <>
        Finding the first mistake needs the exact treewidth, which is not proved yet.{' '}
        {exactSolver && <SolverButton solver={exactSolver} />}
      </>
    );
  const { output: mistake, error } = mistakeJob;
  if (error) return `The first mistake could not be found. ${error}`;
  if (mistake === undefined) return 'Looking…';
  if (!mistake)
    return timeline && hasFinalDecomposition(timeline.result)
      ? `None: this run reaches the treewidth, ${treewidth}.`
      : `None so far: width ${treewidth} is still possible.`;
  return (
    <>
      Width {treewidth} becomes impossible at{' '}
      <button type="button" className="link" onClick={() => seek(lab, mistake.step)}>
        step {mistake.step}
      </button>
      .
    </>
  );
}

export function FirstMistake() {
  const lab = useLab();
  const { timeline } = useRun();
  const { marksNeedless } = useSelect(debugging.of);
  const needless = useSelect(needlessFillIn);
  const hasEliminations =
    timeline && hasFinalDecomposition(timeline.result) && landmarksOf(timeline).eliminations.length > 0;
  return (
    <div>
      <h2>First mistake{useSelect(isSteered) && ' of the steered run'}</h2>
      <p role="status" aria-label="First mistake">
        <MistakeStatus />
      </p>
      <label
        className="choice"
        hidden={!hasEliminations}
        title="Fill edges that can all be removed while the graph stays chordal"
      >
        <input
          type="checkbox"
          checked={marksNeedless}
          onChange={({ target }) => debugging.set(lab, { marksNeedless: target.checked })}
        />
        Mark needless fill
        {needless && ` (${needless.length === 0 ? 'none' : pluralise(needless.length, 'edge')})`}
      </label>
    </div>
  );
}
