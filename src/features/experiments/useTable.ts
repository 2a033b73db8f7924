import { useEffect, useMemo, useState } from 'react';
import { isActive } from '../../lab/jobs';
import { areSame, type State } from '../../lab/state';
import { useLab, useSelect } from '../../ui/context';
import {
  experiment,
  type Experiment,
  type ExperimentPlan,
  planIn,
  type StoredLine,
  type TieSetting,
} from './experiment';
import { type ExperimentRow, rowOf } from './row';

/**
 * The interval at which new results are shown. Thousands can arrive each second, and each redraw takes processor time
 * from the workers.
 */
const REDRAW_MS = 700;

/** Makes a cached `rowOf`. An unchanged line gives the same row object, so that React does not draw the row again. */
function rowMaker(plan: ExperimentPlan, timeLimit: number): (line: StoredLine) => ExperimentRow {
  const rows = new WeakMap<StoredLine, ExperimentRow>();
  return (line) => {
    const row = rows.get(line) ?? rowOf(line, plan, timeLimit);
    rows.set(line, row);
    return row;
  };
}

/** The values of the experiment, with the number of lines in place of their contents. */
const setupIn = (state: State) =>
  Object.values({ ...experiment.of(state), lines: experiment.of(state).lines.length });

/** The experiment, with its rows under the present options. */
export function useTable(): Omit<Experiment, 'lines'> & { rows: ExperimentRow[]; ties: TieSetting } {
  const lab = useLab();
  const [table, setTable] = useState(() => experiment.of(lab.state));
  useEffect(() => {
    const show = () => setTable(experiment.of(lab.state));
    const timer = setInterval(show, REDRAW_MS);
    const unsubscribe = lab.store.subscribe((now, before) => {
      // The user's own changes and the last result are shown at once. Other results wait for the timer.
      const hasSetupChanged = !areSame(setupIn(now), setupIn(before));
      const hasChanged = experiment.of(now) !== experiment.of(before);
      if (hasSetupChanged || (hasChanged && ![...now.jobs.values()].some(isActive))) show();
    });
    show();
    return () => {
      clearInterval(timer);
      unsubscribe();
    };
  }, [lab]);
  const plan = useSelect(planIn);
  const { lines, timeLimit, chosen } = table;
  const makeRow = useMemo(() => rowMaker(plan, timeLimit), [plan, timeLimit]);
  const rows = useMemo(() => lines.map(makeRow), [lines, makeRow]);
  const runnable = useMemo(() => chosen.filter((id) => plan.keys.has(id)), [chosen, plan]);
  return { ...table, rows, chosen: runnable, ties: plan.ties };
}
