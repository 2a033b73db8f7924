import { FlaskConical } from 'lucide-react';
import { useMemo, useState } from 'react';
import { algorithmById } from '../../algorithms/registry';
import { useLab, useSelect } from '../../ui/context';
import { isTouchScreen } from '../../ui/touch';
import { AlgorithmChoice } from './AlgorithmChoice';
import { planIn, runExperiment } from './experiment';
import { ExperimentTable } from './ExperimentTable';
import { Figures } from './Figures';
import { RunControls } from './RunControls';
import { addBuiltInSet, addFiles, Sources } from './Sources';
import { SweepForm } from './SweepForm';
import { useDroppedFiles } from './useDroppedFiles';
import { useTable } from './useTable';
import { Verdict } from './Verdict';
import './experiments.css';

export default function Experiments() {
  const lab = useLab();
  const table = useTable();
  const { rows, chosen } = table;
  const [isSweeping, setSweeping] = useState(false);
  const { keys } = useSelect(planIn);
  // The lower bounds come before the upper bounds, as in the paper's tables.
  const ids = useMemo(
    () =>
      Array.from(keys.keys(), algorithmById)
        .sort((a, b) => a.bound.localeCompare(b.bound))
        .flatMap(({ id }) => (chosen.includes(id) ? id : [])),
    [chosen, keys],
  );
  useDroppedFiles(addFiles);
  return (
    <>
      <section className="setup card" aria-label="Set-up">
        <Sources isSweeping={isSweeping} onSweep={() => setSweeping(!isSweeping)} />
        {isSweeping && <SweepForm onDone={() => setSweeping(false)} />}
        <AlgorithmChoice />
        <RunControls {...table} />
      </section>
      {rows.length === 0 ? (
        <div className="empty-table">
          <FlaskConical aria-hidden />
          <strong>Rerun the paper's experiments</strong>
          <p>
            Add graphs above{!isTouchScreen() && ', or drop files or a folder here'}. Then choose any result
            in the table to watch its run step by step.
          </p>
          <button
            type="button"
            className="button primary"
            onClick={() => {
              addBuiltInSet(lab);
              runExperiment(lab);
            }}
          >
            Run the queen and Mycielski graphs
          </button>
        </div>
      ) : (
        <>
          <Verdict rows={rows} ids={ids} isRunning={table.isRunning} />
          <ExperimentTable rows={rows} ids={ids} ties={table.ties} />
          <Figures rows={rows} ids={ids} />
        </>
      )}
    </>
  );
}
