import { useEffect, useState } from 'react';
import { API, TEMPLATES } from '../../algorithms/own/api';
import { ownHeuristic } from '../../algorithms/own/heuristic';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { induced, vertices } from '../../graph/graph';
import { preview } from '../../lab/notices';
import { isTrusted, trust } from '../../lab/options';
import { seek } from '../../lab/run';
import { showDialog } from '../../lab/screen';
import { changeSettings } from '../../lab/workspace';
import { Dialog } from '../../ui/common/Dialog';
import { draftOf, keepDraft } from '../../ui/common/useDraft';
import { useGraph, useLab, useSelect, useWorkspace } from '../../ui/context';
import { CodeEditor } from './CodeEditor';
import './debug.css';

const TRIAL_VERTICES = 30;

/** Heuristics begin alike, so the end tells them apart best. */
const endOf = (code: string) => `…${code.replace(/\s+/g, ' ').trim().slice(-56)}`;

export default function HeuristicDialog() {
  const [lab, graph, saved] = [useLab(), useGraph(), useWorkspace().settings.code];
  const [isForeign] = useState(saved !== undefined && !isTrusted(lab.state, saved));
  const earlier = useSelect(({ trusted }) => trusted);
  const [code, setCode] = useState(
    (draftOf(lab, 'saved heuristic') === (saved ?? '') ? draftOf(lab, 'heuristic') : undefined) ??
      saved ??
      TEMPLATES['Min-degree'],
  );
  const [state, setState] = useState<{ isBusy?: boolean; error?: string }>({});
  useEffect(() => {
    // Merely looking at someone else's code must not replace what the user has typed.
    if (isForeign && code === saved) return;
    keepDraft(lab, 'heuristic', code);
    keepDraft(lab, 'saved heuristic', saved ?? '');
  }, [lab, code, saved, isForeign]);
  const close = () => showDialog(lab, undefined);

  /** What the user has typed, here or before, joins their earlier heuristics. */
  const startFrom = (other: string) => {
    for (const typed of [draftOf(lab, 'heuristic'), code])
      if (
        typed &&
        typed !== saved &&
        !Object.values(TEMPLATES).includes(typed) &&
        !isTrusted(lab.state, typed)
      )
        trust(lab, typed);
    setCode(other);
  };

  // A trial on the start of the graph brings most faults to light while the code is still on screen.
  const run = () => {
    const input = {
      id: ownHeuristic.id,
      graph: induced(graph, vertices(graph).slice(0, TRIAL_VERTICES)),
      options: { ...DEFAULT_OPTIONS, code },
    };
    setState({ isBusy: true });
    const done = preview(lab, {
      id: 'trial',
      needs: [input],
      isUrgent: true,
      work: (tools) => tools.run('solve', input).finally(() => setTimeout(done)),
      onFail: (_, error) => setState({ error }),
      onDone() {
        trust(lab, code);
        if (isForeign && code === saved) seek(lab, lab.state.cursor.step);
        else changeSettings(lab, { code, algorithm: ownHeuristic.id });
        close();
      },
    });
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
          <span className="muted">Start from</span>
          {Object.entries(TEMPLATES).map(([title, template]) => (
            <button key={title} type="button" className="button" onClick={() => startFrom(template)}>
              {title}
            </button>
          ))}
          {earlier.length > 0 && (
            <select
              className="earlier-code"
              aria-label="My earlier code"
              value=""
              onChange={({ target }) => startFrom(earlier[Number(target.value)])}
            >
              <option value="" disabled>
                My earlier code
              </option>
              {earlier.map((text, i) => (
                <option key={text} value={i}>
                  {endOf(text)}
                </option>
              ))}
            </select>
          )}
        </div>
        <div className="row">
          {isForeign && (
            <button type="button" className="button" onClick={close}>
              Do not run
            </button>
          )}
          <button type="button" className="button primary" disabled={state.isBusy} onClick={run}>
            Run this code
          </button>
        </div>
      </div>
    </Dialog>
  );
}
