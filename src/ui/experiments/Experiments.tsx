import { FlaskConical } from 'lucide-react';
import { useMemo, useState } from 'react';
import { EVERY_ALGORITHM } from '../../algorithms/registry';
import { runExperiment, useExperiment } from '../../state/experiments';
import { AlgorithmChoice } from './AlgorithmChoice';
import { ExperimentTable } from './ExperimentTable';
import { Figures } from './Figures';
import { RunControls } from './RunControls';
import { addBuiltInSet, addFiles, Sources } from './Sources';
import { SweepForm } from './SweepForm';
import { useDroppedFiles } from './useDroppedFiles';

export function Experiments() {
  const { rows, chosen } = useExperiment();
  const [isSweeping, setSweeping] = useState(false);
  // Lower bounds stand before upper ones, as in the paper's tables.
  const ids = useMemo(
    () =>
      EVERY_ALGORITHM.toSorted((a, b) => a.bound.localeCompare(b.bound)).flatMap(({ id }) =>
        chosen.includes(id) ? id : [],
      ),
    [chosen],
  );
  useDroppedFiles(addFiles);
  return (
    <>
      <section className="setup card" aria-label="Set-up">
        <Sources isSweeping={isSweeping} onSweep={() => setSweeping(!isSweeping)} />
        {isSweeping && <SweepForm onDone={() => setSweeping(false)} />}
        <AlgorithmChoice />
        <RunControls />
      </section>
      {rows.length === 0 ? (
        <div className="empty-table">
          <FlaskConical aria-hidden />
          <strong>Rerun the paper's experiments</strong>
          <p>
            Add graphs above, or drop files or a folder here. Every number in the table opens its run in the
            stepper.
          </p>
          <button
            type="button"
            className="button primary"
            onClick={() => {
              addBuiltInSet();
              runExperiment();
            }}
          >
            Run the queen and Mycielski graphs
          </button>
        </div>
      ) : (
        <>
          <ExperimentTable rows={rows} ids={ids} />
          <Figures rows={rows} ids={ids} />
        </>
      )}
    </>
  );
}
