import { useEffect, useState } from 'react';
import { DEFAULT_OPTIONS } from '../../algorithms/algorithm';
import { ownHeuristic } from '../../algorithms/own/heuristic';
import { API, TEMPLATES } from '../../debug/api';
import { induced, vertices } from '../../graph/graph';
import { messageOf } from '../../graph/words';
import { draftOf, keepDraft } from '../../state/drafts';
import { cursor, goTo } from '../../state/run';
import { isTrusted, trust } from '../../state/trust';
import { changeSettings, useWorkspace } from '../../state/workspace';
import { urgent } from '../../workers/pool';
import { pool } from '../../workers/shared-pool';
import { closeDialog, Dialog } from '../common/Dialog';
import { CodeEditor } from './CodeEditor';
import './debug.css';

const TRIAL_VERTICES = 30;

export default function HeuristicDialog() {
  const saved = useWorkspace((workspace) => workspace.settings.code);
  const [isForeign] = useState(saved !== undefined && !isTrusted(saved));
  const [code, setCode] = useState(
    (draftOf('saved heuristic') === (saved ?? '') ? draftOf('heuristic') : undefined) ??
      saved ??
      TEMPLATES['Min-degree'],
  );
  const [state, setState] = useState<{ isBusy?: boolean; error?: string }>({});
  useEffect(() => {
    keepDraft('heuristic', code);
    keepDraft('saved heuristic', saved ?? '');
  }, [code, saved]);

  // A trial on the start of the graph brings most faults to light while the code is still on screen.
  const run = async () => {
    const { graph } = useWorkspace.getState().drawing;
    setState({ isBusy: true });
    trust(code);
    try {
      await pool.run(
        'solve',
        {
          id: ownHeuristic.id,
          graph: induced(graph, vertices(graph).slice(0, TRIAL_VERTICES)),
          options: { ...DEFAULT_OPTIONS, code },
        },
        { urgent },
      );
    } catch (error) {
      return setState({ error: messageOf(error) });
    }
    const keepsStep = isForeign && code === saved;
    const step = cursor();
    changeSettings(keepsStep ? {} : { code, algorithm: ownHeuristic.id });
    if (keepsStep) goTo(step);
    closeDialog();
  };

  return (
    <Dialog title={isForeign ? 'This workspace brings a heuristic' : 'Write a heuristic'} wide>
      <p>
        {isForeign
          ? 'It has not run. Read it, and run it only if you want to. '
          : 'At each step, your function scores every remaining vertex, and the least goes next. '}
        The code runs in a sandbox, with no access to this page, your storage or the network.
      </p>
      <div className="heuristic">
        <CodeEditor value={code} onChange={setCode} />
        <dl aria-label="API">
          {API.map(([call, meaning]) => (
            <div key={call}>
              <dt>
                <code>{call}</code>
              </dt>
              <dd className="muted">{meaning}</dd>
            </div>
          ))}
        </dl>
      </div>
      {state.error && (
        <p className="bad" role="alert">
          {state.error}
        </p>
      )}
      <div className="dialog-foot">
        <div className="row">
          <span className="muted">Templates</span>
          {Object.entries(TEMPLATES).map(([title, template]) => (
            <button key={title} type="button" className="button" onClick={() => setCode(template)}>
              {title}
            </button>
          ))}
        </div>
        <div className="row">
          {isForeign && (
            <button type="button" className="button" onClick={closeDialog}>
              Do not run
            </button>
          )}
          <button type="button" className="button primary" disabled={state.isBusy} onClick={() => void run()}>
            Run this code
          </button>
        </div>
      </div>
    </Dialog>
  );
}
