import { landmarksOf } from '../../debug/landmarks';
import { counted } from '../../graph/words';
import { showFirstMistake, useInsight } from '../../state/debugging';
import { useResults } from '../../state/results';
import { useRun } from '../../state/run';
import { useView } from '../../state/view';
import { isWhole } from '../../trace/timeline';
import { JobButton } from '../compare/JobButton';

function Verdict() {
  const { verdict, treewidth } = useInsight();
  const search = useResults(({ jobs }) => jobs.get('exact'));
  const isDone = useRun(({ timeline }) => timeline && isWhole(timeline.result));
  switch (verdict?.kind) {
    case 'found':
      return (
        <>
          Width {treewidth} is lost at{' '}
          <button type="button" className="link" onClick={showFirstMistake}>
            step {verdict.step}
          </button>
          .
        </>
      );
    case 'none':
      return isDone
        ? `None: this run reaches the treewidth, ${treewidth}.`
        : `None so far: width ${treewidth} is still within reach.`;
    case 'unknown':
      return <>This needs the treewidth, which is not proved yet. {search && <JobButton job={search} />}</>;
    case 'failed':
      return `It could not be found. ${verdict.error}`;
    default:
      return verdict ? 'Looking…' : 'There is nothing to judge yet.';
  }
}

export function FirstMistake() {
  const marksNeedless = useView((view) => view.marksNeedless);
  const needless = useInsight((insight) => insight.needless);
  const eliminates = useRun(
    ({ timeline }) => timeline && isWhole(timeline.result) && landmarksOf(timeline).eliminations.length > 0,
  );
  return (
    <div>
      <h2>First mistake</h2>
      <p role="status" aria-label="First mistake">
        <Verdict />
      </p>
      <label
        className="choice"
        hidden={!eliminates}
        title="Fill edges that a minimal triangulation does without"
      >
        <input
          type="checkbox"
          checked={marksNeedless}
          onChange={({ target }) => useView.setState({ marksNeedless: target.checked })}
        />
        Mark needless fill
        {needless && ` (${needless.length === 0 ? 'none' : counted(needless.length, 'edge')})`}
      </label>
    </div>
  );
}
