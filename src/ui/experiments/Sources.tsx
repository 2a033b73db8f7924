import { Crown, Dices, Files, FolderOpen, Trash2 } from 'lucide-react';
import { BUILT_IN_SET } from '../../experiments/sets';
import { byName, counted } from '../../graph/words';
import { addGraphs, clearGraphs, useExperiment } from '../../state/experiments';
import { FileButton } from '../common/FileButton';

export const addBuiltInSet = (): void => addGraphs(BUILT_IN_SET.map((recipe) => ({ recipe })));

/** Hidden files, and the decompositions that lie beside graphs in a benchmark's folder, are no graphs. */
export function addFiles(files: readonly File[]): void {
  const graphs = files.filter(({ name }) => files.length === 1 || !/^\.|\.td$/i.test(name));
  addGraphs(graphs.sort((a, b) => byName(a.name, b.name)).map((file) => ({ file })));
}

export function Sources({ isSweeping, onSweep }: { isSweeping: boolean; onSweep: () => void }) {
  const count = useExperiment(({ rows }) => rows.length);
  return (
    <div className="setup-row">
      <h3>Graphs</h3>
      <div className="row">
        <button
          type="button"
          className="button"
          title="The paper's queen and Mycielski graphs"
          onClick={addBuiltInSet}
        >
          <Crown aria-hidden />
          Built-in set
        </button>
        <FileButton icon={Files} label="Add files" takes="several" onFiles={addFiles} />
        <FileButton icon={FolderOpen} label="Add a folder" takes="folder" onFiles={addFiles} />
        <button type="button" className="button" aria-expanded={isSweeping} onClick={onSweep}>
          <Dices aria-hidden />
          Generator sweep
        </button>
        {count > 0 && (
          <button type="button" className="button quiet" onClick={clearGraphs}>
            <Trash2 aria-hidden />
            Clear {counted(count, 'graph')}
          </button>
        )}
      </div>
    </div>
  );
}
