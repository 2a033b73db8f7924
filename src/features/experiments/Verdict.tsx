import { Columns2, Play } from 'lucide-react';
import { useMemo } from 'react';
import { algorithmById } from '../../algorithms/registry';
import { shorten } from '../../graph/words';
import { SelectField } from '../../ui/common/Field';
import { useLab, useSelect } from '../../ui/context';
import { optionsFor } from '../../ui/explore/OptionFields';
import { contendersAmong, duelOf, likelyPair, type Loss, type Pair, rankingOf } from './duel';
import { openRun } from './open-run';
import type { ExperimentRow } from './row';
import { groundsOf, verdictOf, verdictSoFar } from './verdict-words';
import { experimentView } from './view';

const rivalsOf = (id: string, ids: readonly string[]) =>
  ids.filter((other) => other !== id && algorithmById(other).bound === algorithmById(id).bound);

function LossButton({ loss: { row, seed, loser, winner }, namesSeed }: { loss: Loss; namesSeed: boolean }) {
  const lab = useLab();
  const { name, bound } = algorithmById(loser.algorithm);
  // The stepper can put only decompositions side by side.
  const beside = bound === 'upper' ? winner : undefined;
  return (
    <button
      type="button"
      className="button loss"
      onClick={() => void openRun(lab, row, { seed, result: loser, beside, isAtEnd: true })}
    >
      {beside ? <Columns2 aria-hidden /> : <Play aria-hidden />}
      <span>
        Open the smallest graph that {name} loses on
        <small className="muted">
          {' '}
          {shorten(row.name, 40)}: {beside ? 'width' : 'bound'} {loser.value} against {winner.value}
          {namesSeed && `, with ties from seed ${seed}`}
        </small>
      </span>
    </button>
  );
}

function PairFields({ pair: [first, second], ids }: { pair: Pair; ids: readonly string[] }) {
  const lab = useLab();
  const candidates = ids.filter((id) => rivalsOf(id, ids).length > 0);
  if (candidates.length <= 2) return null;
  function chooseFirst(id: string) {
    const rivals = rivalsOf(id, ids);
    experimentView.set(lab, { pair: [id, [second, first].find((one) => rivals.includes(one)) ?? rivals[0]] });
  }
  return (
    <div className="row inline-fields">
      <SelectField label="Verdict on" value={first} onChange={chooseFirst}>
        {optionsFor(candidates.map(algorithmById))}
      </SelectField>
      <SelectField
        label="against"
        value={second}
        onChange={(id) => experimentView.set(lab, { pair: [first, id] })}
      >
        {optionsFor(rivalsOf(first, ids).map(algorithmById))}
      </SelectField>
    </div>
  );
}

interface Props {
  readonly rows: readonly ExperimentRow[];
  readonly ids: readonly string[];
  readonly isRunning: boolean;
}

/** Which of two heuristics is better, in a sentence, with the way to a graph that each loses on. */
export function Verdict({ rows, ids, isRunning }: Props) {
  const asked = useSelect((state) => experimentView.of(state).pair);
  const judged = useMemo(() => {
    const isAsked = asked?.every((id) => ids.includes(id));
    const contenders = asked && isAsked ? [asked[0], ...rivalsOf(asked[0], ids)] : contendersAmong(ids);
    if (contenders.length < 2) return undefined;
    const ranking = rankingOf(rows, contenders);
    const pair = asked && isAsked ? asked : likelyPair(ranking, contenders);
    return { pair, ranking, duel: duelOf(rows, pair) };
  }, [rows, ids, asked]);
  const hasBegun = isRunning || rows.some(({ results }) => ids.some((id) => results[id]));
  if (!judged || !hasBegun) return null;
  const { pair, ranking, duel } = judged;
  return (
    <section className="experiment-verdict card" aria-label="Verdict">
      <p className="quotable" role="status" aria-label="Verdict" aria-live={isRunning ? 'off' : 'polite'}>
        {isRunning ? verdictSoFar(duel) : verdictOf(duel)}
      </p>
      <p className="muted small">{groundsOf(duel, ranking, isRunning)}</p>
      <div className="row">
        {[duel.other, duel.leader].map(
          ({ id, smallestLoss, seedSums }) =>
            smallestLoss && <LossButton key={id} loss={smallestLoss} namesSeed={seedSums.length > 1} />,
        )}
        <PairFields pair={pair} ids={ids} />
      </div>
    </section>
  );
}
