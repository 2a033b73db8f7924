import { type ReactNode, useState } from 'react';
import { writeOrdering } from '../../formats/ordering';
import { writeTd } from '../../formats/pace';
import { WRITERS } from '../../formats/write';
import { eliminationOrderOf } from '../../graph/decomposition';
import { formatCount } from '../../graph/words';
import { isSteered, nameOfRun } from '../../lab/run';
import { hidesEliminated } from '../../lab/screen';
import { decompositionOfBags } from '../../trace/state';
import { hasFinalDecomposition } from '../../trace/timeline';
import { Dialog } from '../../ui/common/Dialog';
import { SelectField } from '../../ui/common/Field';
import { useApp, useLab, usePalette, useRun, useSelect, useShownFrame, useWorkspace } from '../../ui/context';
import { download, exportFile, fileStemOf, saveWorkspace } from '../../ui/download';
import { treePane } from '../../ui/explore/tree-pane';
import { CopyGraph } from './CopyGraph';
import { beamerMaker, gifMaker, STILL_FORMATS } from './file-makers';
import { MAX_EXPORTED_STEPS, Storyboard, type StoryboardOptions } from './storyboard';

function ExportRow({ title, note, children }: { title: string; note?: string; children: ReactNode }) {
  return (
    <div className="export-row" role="group" aria-label={title}>
      <h3>{title}</h3>
      <div>
        <div className="row">{children}</div>
        {note && <p className="muted small">{note}</p>}
      </div>
    </div>
  );
}

/** The button is disabled if there is nothing to `run`. */
const button = (label: string, run: (() => unknown) | undefined) => (
  <button key={label} type="button" className="button" disabled={!run} onClick={run}>
    {label}
  </button>
);

const PARTS_LABELS = { both: 'graph and tree', graph: 'graph only', tree: 'tree only' };

export default function ExportDialog() {
  const {
    title,
    drawing,
    settings: { view, treeView },
  } = useWorkspace();
  const lab = useLab();
  const { algorithm, timeline, frame } = useRun();
  const palette = usePalette();
  const opened = useSelect(({ screen }) => screen.opened);
  const hides = useSelect(hidesEliminated);
  const shown = useShownFrame();
  const { size: paneOnScreen, secondSize: secondPaneOnScreen } = useSelect(treePane.of);
  const [parts, setParts] = useState<StoryboardOptions['parts']>('both');
  const [withSentence, setWithSentence] = useState(true);
  const { plugins } = useApp();
  const second = plugins.map((plugin) => plugin.secondRun?.(lab.state)).find(Boolean);
  const runName = useSelect(nameOfRun);
  const steered = useSelect(isSteered);
  const options = timeline && {
    title,
    drawing,
    timeline,
    palette,
    opened,
    view,
    hidesEliminated: hides,
    treeView,
    paneOnScreen,
    secondPaneOnScreen,
    parts,
    withSentence,
    second,
    runName: second || steered ? runName : undefined,
  };
  const stem = fileStemOf(title);
  const runStem = `${stem}-${fileStemOf(algorithm.name).toLowerCase()}${steered ? '-steered' : ''}`;
  const lastFrame = timeline?.frameAt(timeline.lastIndex);
  const decomposition =
    lastFrame && hasFinalDecomposition(lastFrame) ? decompositionOfBags(lastFrame.bags) : undefined;
  const runOrdering = lastFrame?.ordering.includes(-1) ? undefined : lastFrame?.ordering;
  const ordering = decomposition && (runOrdering ?? eliminationOrderOf(decomposition));
  const isLong = timeline && timeline.lastIndex >= MAX_EXPORTED_STEPS;

  return (
    <Dialog title="Export">
      <div className="row">
        <SelectField
          label="Pictures show"
          className="inline"
          value={parts}
          onChange={(value) => setParts(value as StoryboardOptions['parts'])}
        >
          {Object.entries(PARTS_LABELS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </SelectField>
        <label className="row">
          <input
            type="checkbox"
            checked={withSentence}
            onChange={({ target }) => setWithSentence(target.checked)}
          />
          with the sentence
        </label>
      </div>
      <ExportRow title="This step">
        {STILL_FORMATS.map(({ name, extension, write }) =>
          button(
            name,
            options &&
              frame &&
              (() =>
                exportFile(lab, `${runStem}-step-${frame.index}.${extension}`, async (reportProgress) => {
                  const storyboard = await new Storyboard(options).prepare(
                    frame.index,
                    () => reportProgress(0),
                    shown,
                  );
                  return write(storyboard.still(frame.index, true, shown));
                })),
          ),
        )}
      </ExportRow>
      <ExportRow
        title="The whole run"
        note={
          isLong
            ? `${MAX_EXPORTED_STEPS} pictures, evenly spread over the run's ${formatCount(timeline.lastIndex)} steps.`
            : undefined
        }
      >
        {button('Animated GIF', options && (() => exportFile(lab, `${runStem}.gif`, gifMaker(options))))}
        {button(
          'Beamer frames',
          options && (() => exportFile(lab, `${runStem}-frames.tex`, beamerMaker(options, runName))),
        )}
      </ExportRow>
      <ExportRow
        title="Its result"
        note={lastFrame && !decomposition ? 'This run makes no decomposition.' : undefined}
      >
        {button(
          'Decomposition .td',
          decomposition && (() => download(`${runStem}.td`, writeTd(drawing.graph, decomposition))),
        )}
        {button(
          'Ordering as text',
          ordering && (() => download(`${runStem}-ordering.txt`, writeOrdering(drawing.graph, ordering))),
        )}
      </ExportRow>
      <ExportRow
        title="The graph"
        note={`DOT and GraphML keep names and positions. The other formats replace the names by numbers.${drawing.graph.weights ? ' PACE .gr and graph6 cannot hold the weights.' : ''}`}
      >
        {WRITERS.map((writer) =>
          button(writer.name, () =>
            exportFile(lab, `${stem}.${writer.extension}`, () => writer.write(drawing)),
          ),
        )}
      </ExportRow>
      <ExportRow title="Copy as text">
        <CopyGraph />
      </ExportRow>
      <ExportRow
        title="Everything"
        note="One file with the graph, its drawing, the options and the current step. You can open it like any graph file."
      >
        {button('Save workspace', () => saveWorkspace(lab))}
      </ExportRow>
    </Dialog>
  );
}
