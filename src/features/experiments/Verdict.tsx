import { Columns2, Play } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import { algorithmById } from '../../algorithms/registry';
import { shorten } from '../../graph/words';
import { SelectField } from '../../ui/common/Field';
import { useLab, useSelect } from '../../ui/context';
import { algorithmMenuItems } from '../../ui/explore/OptionFields';
import { EditedCode } from './EditedCode';
import { openRun } from './open-run';
import {
  type AlgorithmPair,
  algorithmsToCompare,
  comparePair,
  defaultPair,
  type LostGraph,
  rankingOf,
} from './pair-comparison';
import type { ExperimentRow } from './row';
import { explainVerdict, verdictOf, verdictSoFar } from './verdict-words';
import { experimentView } from './view';

/** The other algorithms that give the same kind of bound, lower or upper. */
const comparableWith = (id: string, ids: readonly string[]) =>
  ids.filter((other) => other !== id && algorithmById(other).bound === algorithmById(id).bound);

function LostGraphButton({
  lostGraph: { row, seed, worse, better },
  showsSeed,
}: {
  lostGraph: LostGraph;
  showsSeed: boolean;
}) {
  const lab = useLab();
  const { name, bound } = algorithmById(worse.algorithm);
  // The stepper can show two runs side by side only if both build decompositions.
  const beside = bound === 'upper' ? better : undefined;
  return (
    <button
      type="button"
      className="button loss"
      onClick={() => void openRun(lab, row, { seed, result: worse, beside, isAtEnd: true })}
    >
      {beside ? <Columns2 aria-hidden /> : <Play aria-hidden />}
      <span>
        Open the smallest graph that {name} loses on
        <small className="muted">
          {' '}
          {shorten(row.name, 40)}: {beside ? 'width' : 'bound'} {worse.value} against {better.value}
          {showsSeed && `, with ties from seed ${seed}`}
        </small>
      </span>
    </button>
  );
}

function PairFields({ pair: [first, second], ids }: { pair: AlgorithmPair; ids: readonly string[] }) {
  const lab = useLab();
  const candidates = ids.filter((id) => comparableWith(id, ids).length > 0);
  if (candidates.length <= 2) return null;
  function chooseFirst(id: string) {
    const rivals = comparableWith(id, ids);
    const opponent = [second, first].find((other) => rivals.includes(other)) ?? rivals[0];
    experimentView.set(lab, { pair: [id, opponent] });
  }
  return (
    <div className="row inline-fields">
      <SelectField label="Verdict on" value={first} onChange={chooseFirst}>
        {algorithmMenuItems(candidates.map(algorithmById))}
      </SelectField>
      <SelectField
        label="against"
        value={second}
        onChange={(id) => experimentView.set(lab, { pair: [first, id] })}
      >
        {algorithmMenuItems(comparableWith(first, ids).map(algorithmById))}
      </SelectField>
    </div>
  );
}

interface Props {
  readonly rows: readonly ExperimentRow[];
  readonly ids: readonly string[];
  readonly isRunning: boolean;
}

/** The pair that the user has chosen, or else the default pair. Undefined if there is nothing to compare. */
function usePair({ rows, ids, isRunning }: Props): AlgorithmPair | undefined {
  const lab = useLab();
  const { pair: chosen, lastDefault } = useSelect(experimentView.of);
  const currentDefault = useMemo(() => {
    const among = algorithmsToCompare(ids);
    return among.length < 2 ? undefined : defaultPair(rows, among, isRunning, lastDefault);
  }, [rows, ids, isRunning, lastDefault]);
  useEffect(() => experimentView.set(lab, { lastDefault: currentDefault }), [lab, currentDefault]);
  return chosen?.every((id) => ids.includes(id)) ? chosen : currentDefault?.pair;
}

/**
 * Says in a sentence which of two algorithms is better. For each, a button opens the smallest graph on which it is
 * worse.
 */
export function Verdict({ rows, ids, isRunning }: Props) {
  const pair = usePair({ rows, ids, isRunning });
  const analysis = useMemo(
    () =>
      pair && {
        ranking: rankingOf(
          rows,
          ids.filter((id) => algorithmById(id).bound === algorithmById(pair[0]).bound),
        ),
        comparison: comparePair(rows, pair),
      },
    [rows, ids, pair],
  );
  const hasBegun = isRunning || rows.some(({ results }) => ids.some((id) => results[id]));
  const editedCode = !isRunning && <EditedCode rows={rows} ids={ids} />;
  if (!pair || !analysis || !hasBegun) return <div className="experiment-verdict card">{editedCode}</div>;
  const { ranking, comparison } = analysis;
  return (
    <section className="experiment-verdict card" aria-label="Verdict" data-running={isRunning || undefined}>
      <p className="quotable" role="status" aria-label="Verdict" aria-live={isRunning ? 'off' : 'polite'}>
        {isRunning ? verdictSoFar(comparison) : verdictOf(comparison)}
      </p>
      <p className="muted small">{explainVerdict(comparison, ranking, isRunning)}</p>
      {editedCode}
      <div className="row">
        {[comparison.other, comparison.leader].map(
          ({ id, smallestLostGraph, seedSums }) =>
            smallestLostGraph && (
              <LostGraphButton key={id} lostGraph={smallestLostGraph} showsSeed={seedSums.length > 1} />
            ),
        )}
        <PairFields pair={pair} ids={ids} />
      </div>
    </section>
  );
}
