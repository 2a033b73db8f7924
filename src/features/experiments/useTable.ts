import { useEffect, useMemo, useState } from 'react';
import { isActive } from '../../lab/jobs';
import { areSame } from '../../lab/state';
import { useLab, useSelect } from '../../ui/context';
import { type ExperimentRow, rowOf } from './row';
import {
  experiment,
  type Experiment,
  type Line,
  type ExperimentPlan,
  planIn,
  type TieSetting,
} from './table';

/** Results can arrive by the thousand each second, and redrawing takes time from the workers, so the page shows them only this often. */
const REDRAW_MS = 700;

/** Gives the same row for as long as its line has not changed. */
function rowMaker(plan: ExperimentPlan, timeLimit: number): (line: Line) => ExperimentRow {
  const rows = new WeakMap<Line, ExperimentRow>();
  return (line) => {
    const row = rows.get(line) ?? rowOf(line, plan, timeLimit);
    rows.set(line, row);
    return row;
  };
}

/** The experiment, with its rows under the present options. */
export function useTable(): Omit<Experiment, 'lines'> & { rows: ExperimentRow[]; ties: TieSetting } {
  const lab = useLab();
  const [table, setTable] = useState(() => experiment.of(lab.state));
  useEffect(() => {
    const show = () => setTable(experiment.of(lab.state));
    const ticking = setInterval(show, REDRAW_MS);
    const stop = lab.store.subscribe((now, before) => {
      const [a, b] = [now, before].map((state) =>
        Object.values({ ...experiment.of(state), lines: experiment.of(state).lines.length }),
      );
      if (
        !areSame(a, b) ||
        (experiment.of(now) !== experiment.of(before) && ![...now.jobs.values()].some(isActive))
      )
        show();
    });
    show();
    return () => {
      clearInterval(ticking);
      stop();
    };
  }, [lab]);
  const plan = useSelect(planIn);
  const { lines, timeLimit, chosen } = table;
  const makeRow = useMemo(() => rowMaker(plan, timeLimit), [plan, timeLimit]);
  const rows = useMemo(() => lines.map(makeRow), [lines, makeRow]);
  const runnable = useMemo(() => chosen.filter((id) => plan.keys.has(id)), [chosen, plan]);
  return { ...table, rows, chosen: runnable, ties: plan.ties };
}
