import { useCallback, useEffect, useState } from 'react';
import { GRAPH_API_HELP, HOOKS_HELP, TEMPLATES } from '../../algorithms/own/api';
import { DEFAULT_HEURISTIC_NAME, nameOfHeuristic, ownHeuristic } from '../../algorithms/own/heuristic';
import { DEFAULT_OPTIONS, type Heuristic } from '../../algorithms/params';
import { inducedSubgraph, range, vertexCount } from '../../graph/graph';
import { freeName } from '../../lab/heuristics';
import type { Lab } from '../../lab/lab';
import { addComponentJob } from '../../lab/operations';
import { isTrusted, trust } from '../../lab/options';
import { seek } from '../../lab/run';
import { showDialog } from '../../lab/screen';
import { Dialog } from '../../ui/common/Dialog';
import { SmallButton } from '../../ui/common/SmallButton';
import { draftOf, saveDraft } from '../../ui/common/useDraft';
import { useGraph, useLab, useSelect } from '../../ui/context';
import { CodeEditor } from './CodeEditor';
import {
  editableHeuristicsIn,
  nameProblemOf,
  recordEdit,
  removeHeuristic,
  saveHeuristic,
} from './heuristics';
import { untrustedHeuristicIn } from './untrusted-code';

/**
 * Before the code is saved, it has a test run on this many vertices of the graph. That is quick, and it finds most
 * errors while the editor is still open.
 */
const TRIAL_VERTICES = 80;

/** A short label for earlier code. Most heuristics begin with the same text, so the label shows the end. */
const lastCharactersOf = (code: string) => `…${code.replace(/\s+/g, ' ').trim().slice(-56)}`;

/** The heuristic that is open in the editor. */
interface EditorContent extends Heuristic {
  /** The name and the code as they were last saved. Absent for a new heuristic. */
  readonly saved?: Heuristic & { readonly isUntrusted: boolean };
  /** For a duplicate: the code that was copied. */
  readonly original?: string;
}

/**
 * Whether the code exists only in the editor: it is no template, and it is not among the code that the user has run.
 */
const isUnsaved = (lab: Lab, code: string) =>
  !Object.values(TEMPLATES).includes(code) && !isTrusted(lab.state, code);

/**
 * What the editor shows when the dialog opens. Untrusted code comes first, then a draft that has never run, then the
 * heuristic of the current run.
 */
function initialContent(lab: Lab): EditorContent {
  const heuristics = editableHeuristicsIn(lab.state);
  const shown = heuristics.find(({ name }) => name === nameOfHeuristic(lab.state.run.algorithm.id));
  const untrusted = shown?.isUntrusted
    ? shown
    : heuristics.find(({ name }) => name === untrustedHeuristicIn(lab.state)?.name);
  const saved = untrusted ?? shown ?? heuristics.at(0);
  const typed = draftOf(lab, 'heuristic');
  const draftBase = draftOf(lab, 'saved heuristic');
  // A draft that has never run would be lost, so it is opened even if it belongs to another heuristic.
  if (typed && isUnsaved(lab, typed) && !saved?.isUntrusted) {
    const owner = heuristics.find(({ code }) => code === draftBase);
    return {
      name: draftOf(lab, 'heuristic name') ?? owner?.name ?? freeName(DEFAULT_HEURISTIC_NAME, heuristics),
      code: typed,
      saved: owner,
    };
  }
  // A draft is restored only if it was an edit of the code that is saved now.
  const code = draftBase === (saved?.code ?? '') ? typed : undefined;
  return {
    name: saved?.name ?? DEFAULT_HEURISTIC_NAME,
    code: code ?? saved?.code ?? TEMPLATES['Min-degree'],
    saved,
  };
}

export default function HeuristicDialog() {
  const lab = useLab();
  const graph = useGraph();
  const earlierCode = useSelect(({ trusted }) => trusted);
  // Another tab may change the list while the dialog is open.
  useSelect((state) => state.heuristics);
  const [{ name, code, saved, original }, setContent] = useState(() => initialContent(lab));
  const [trial, setTrial] = useState<{ isBusy?: boolean; error?: string }>({});
  const setCode = useCallback((text: string) => setContent((content) => ({ ...content, code: text })), []);
  const heuristics = editableHeuristicsIn(lab.state);
  // The dialog shows untrusted code as it arrived, and asks whether to run it.
  const isAskingForTrust = saved?.isUntrusted && code === saved.code && name === saved.name;
  const nameProblem = isAskingForTrust ? undefined : nameProblemOf(lab.state, name.trim(), saved?.name);
  useEffect(() => {
    // Merely looking at someone else's code must not replace what the user has typed.
    if (isAskingForTrust) return;
    saveDraft(lab, 'heuristic', code);
    saveDraft(lab, 'heuristic name', name);
    saveDraft(lab, 'saved heuristic', saved?.code ?? '');
  }, [lab, name, code, saved, isAskingForTrust]);
  const close = () => showDialog(lab, undefined);

  /** Shows other code in the editor. Unsaved code that the user has typed is first added to "My earlier code". */
  const switchTo = (next: EditorContent) => {
    for (const typed of [draftOf(lab, 'heuristic'), code])
      if (typed && typed !== saved?.code && isUnsaved(lab, typed)) trust(lab, typed);
    setContent(next);
    setTrial({});
  };

  const save = (step?: number) =>
    lab.batch(() => {
      if (isAskingForTrust && lab.state.heuristics.every((other) => other.code !== code)) {
        trust(lab, code);
        seek(lab, lab.state.cursor.step);
      } else saveHeuristic(lab, { name: name.trim(), code }, saved);
      recordEdit(lab, code, saved?.code ?? original);
      if (step) seek(lab, step);
      // A workspace may contain several untrusted heuristics, and the dialog asks about each in turn.
      const next =
        isAskingForTrust &&
        editableHeuristicsIn(lab.state).find((other) => other.name === untrustedHeuristicIn(lab.state)?.name);
      if (next) switchTo({ ...next, saved: next });
      else close();
    });

  const testAndSave = () => {
    const trialGraph =
      vertexCount(graph) > TRIAL_VERTICES ? inducedSubgraph(graph, range(TRIAL_VERTICES)) : graph;
    const { ties, seed } = lab.state.workspace.settings;
    const input = {
      id: ownHeuristic.id,
      graph: trialGraph,
      options: { ...DEFAULT_OPTIONS, ties, seed, code },
    };
    setTrial({ isBusy: true });
    const endTrial = addComponentJob(lab, {
      id: 'trial',
      needs: [input],
      isUrgent: true,
      work: (tools) => tools.run('solve', input).finally(() => setTimeout(endTrial)),
      onFail: (_, error) =>
        setTrial({
          error:
            trialGraph === graph
              ? error
              : `${error} This happened in a test run on the first ${trialGraph.names.length} vertices.`,
        }),
      onDone: () => save(),
    });
  };

  return (
    <Dialog title={saved?.isUntrusted ? 'This workspace brings a heuristic' : 'Write a heuristic'} wide>
      <p>
        {saved?.isUntrusted
          ? 'It has not run yet. Read the code, and then decide whether to run it. '
          : 'At each step, your function gives each remaining vertex a score. The vertex with the lowest score is eliminated next. '}
        The code runs in a sandbox, with no access to this page, your storage or the network.
      </p>
      <div className="row">
        <label className="row">
          Name
          <input
            value={name}
            maxLength={40}
            aria-invalid={nameProblem !== undefined}
            onChange={({ target }) => setContent({ name: target.value, code, saved, original })}
          />
        </label>
        {saved && !saved.isUntrusted && (
          <>
            <SmallButton
              onClick={() => switchTo({ name: freeName(saved.name, heuristics), code, original: saved.code })}
            >
              Duplicate
            </SmallButton>
            <SmallButton
              onClick={() =>
                switchTo({
                  name: freeName(DEFAULT_HEURISTIC_NAME, heuristics),
                  code: TEMPLATES['Min-degree'],
                })
              }
            >
              New
            </SmallButton>
            <SmallButton
              title="Its code stays under My earlier code"
              onClick={() => {
                removeHeuristic(lab, saved);
                close();
              }}
            >
              Remove
            </SmallButton>
          </>
        )}
        {heuristics.some((other) => other.name !== saved?.name) && (
          <select
            aria-label="Open another heuristic"
            value=""
            onChange={({ target }) =>
              switchTo({ ...heuristics[Number(target.value)], saved: heuristics[Number(target.value)] })
            }
          >
            <option value="" disabled>
              Open another
            </option>
            {heuristics.map((heuristic, i) => (
              <option key={heuristic.name} value={i}>
                {heuristic.name}
              </option>
            ))}
          </select>
        )}
      </div>
      <div className="heuristic">
        <CodeEditor value={code} onChange={setCode} />
        <dl aria-label="API" tabIndex={0}>
          {[...HOOKS_HELP, ...GRAPH_API_HELP].map(([call, meaning]) => (
            <div key={call}>
              <dt>
                <code>{call}</code>
              </dt>
              <dd className="muted">{meaning}</dd>
            </div>
          ))}
        </dl>
      </div>
      {(nameProblem ?? trial.error) && (
        <p className="bad" role="alert">
          {nameProblem ?? trial.error}{' '}
          {!nameProblem && trial.error?.includes(' in turn ') && (
            <SmallButton onClick={() => save(Infinity)}>Step up to the error</SmallButton>
          )}
        </p>
      )}
      <div className="dialog-foot">
        <div className="row">
          <span className="muted">Start from</span>
          {Object.entries(TEMPLATES).map(([title, template]) => (
            <button
              key={title}
              type="button"
              className="button"
              onClick={() => switchTo({ name, code: template, saved, original })}
            >
              {title}
            </button>
          ))}
          {earlierCode.length > 0 && (
            <select
              className="earlier-code"
              aria-label="My earlier code"
              value=""
              onChange={({ target }) =>
                switchTo({ name, code: earlierCode[Number(target.value)], saved, original })
              }
            >
              <option value="" disabled>
                My earlier code
              </option>
              {earlierCode.map((text, i) => (
                <option key={text} value={i}>
                  {lastCharactersOf(text)}
                </option>
              ))}
            </select>
          )}
        </div>
        <div className="row">
          {saved?.isUntrusted && (
            <button type="button" className="button" onClick={close}>
              Do not run
            </button>
          )}
          <button
            type="button"
            className="button primary"
            disabled={trial.isBusy === true || nameProblem !== undefined}
            onClick={testAndSave}
          >
            Run this code
          </button>
        </div>
      </div>
    </Dialog>
  );
}
