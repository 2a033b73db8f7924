import { useEffect, useMemo, useState } from 'react';
import { isActive } from '../../lab/jobs';
import { areSame } from '../../lab/state';
import { useLab, useSelect } from '../../ui/context';
import type { Row } from './row';
import { columnsIn, experiment, type Experiment, rowOf } from './table';

/** Results can arrive by the thousand each second, and redrawing takes time from the workers, so the page shows them only this often. */
const REDRAW_MS = 700;

/** The experiment, with its rows under the present options. */
export function useTable(): Omit<Experiment, 'lines'> & { rows: Row[] } {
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
  const columns = useSelect(columnsIn);
  const { lines, timeLimit, chosen } = table;
  const rows = useMemo(
    () => lines.map((line) => rowOf(line, columns, timeLimit)),
    [lines, columns, timeLimit],
  );
  return { ...table, rows, chosen: useMemo(() => chosen.filter((id) => columns.has(id)), [chosen, columns]) };
}
