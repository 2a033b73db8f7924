import { useCallback, useEffect, useState } from 'react';
import { API, HOOKS, TEMPLATES } from '../../algorithms/own/api';
import { nameOfHeuristic, ownHeuristic, USUAL_NAME } from '../../algorithms/own/heuristic';
import { DEFAULT_OPTIONS, type Heuristic } from '../../algorithms/params';
import { induced, range, vertexCount } from '../../graph/graph';
import { freeName } from '../../lab/heuristics';
import type { Lab } from '../../lab/lab';
import { preview } from '../../lab/notices';
import { isTrusted, trust } from '../../lab/options';
import { seek } from '../../lab/run';
import { showDialog } from '../../lab/screen';
import { Dialog } from '../../ui/common/Dialog';
import { SmallButton } from '../../ui/common/SmallButton';
import { draftOf, keepDraft } from '../../ui/common/useDraft';
import { useGraph, useLab, useSelect } from '../../ui/context';
import { CodeEditor } from './CodeEditor';
import { foreignIn } from './foreign-code';
import { editableIn, nameFault, noteEdit, removeHeuristic, saveHeuristic } from './heuristics';

/** A trial on so much of the graph brings most faults to light while the code is still on screen. */
const TRIAL_VERTICES = 80;

/** Heuristics begin alike, so the end tells them apart best. */
const endOf = (code: string) => `…${code.replace(/\s+/g, ' ').trim().slice(-56)}`;

interface Opened extends Heuristic {
  /** Its name and code as they are saved. A new one has none. */
  readonly saved?: Heuristic & { readonly isForeign: boolean };
  /** For a duplicate: the code that it began with. */
  readonly original?: string;
}

const isUnkept = (lab: Lab, code: string) =>
  !Object.values(TEMPLATES).includes(code) && !isTrusted(lab.state, code);

function firstToOpen(lab: Lab): Opened {
  const all = editableIn(lab.state);
  const shown = all.find(({ name }) => name === nameOfHeuristic(lab.state.run.algorithm.id));
  const saved =
    (shown?.isForeign ? shown : all.find(({ name }) => name === foreignIn(lab.state)?.name)) ??
    shown ??
    all.at(0);
  const typed = draftOf(lab, 'heuristic');
  const base = draftOf(lab, 'saved heuristic');
  // Code that has never run would be lost, so it comes first, whichever heuristic it belongs to.
  if (typed && isUnkept(lab, typed) && !saved?.isForeign) {
    const owner = all.find(({ code }) => code === base);
    return {
      name: draftOf(lab, 'heuristic name') ?? owner?.name ?? freeName(USUAL_NAME, all),
      code: typed,
      saved: owner,
    };
  }
  const code = base === (saved?.code ?? '') ? typed : undefined;
  return { name: saved?.name ?? USUAL_NAME, code: code ?? saved?.code ?? TEMPLATES['Min-degree'], saved };
}

export default function HeuristicDialog() {
  const lab = useLab();
  const graph = useGraph();
  const earlier = useSelect(({ trusted }) => trusted);
  // Another tab may change the list while the dialog is open.
  useSelect(({ heuristics }) => heuristics);
  const [{ name, code, saved, original }, setOpened] = useState(() => firstToOpen(lab));
  const [trial, setTrial] = useState<{ isBusy?: boolean; error?: string }>({});
  const setCode = useCallback((text: string) => setOpened((opened) => ({ ...opened, code: text })), []);
  const all = editableIn(lab.state);
  const isAsked = saved?.isForeign && code === saved.code && name === saved.name;
  const fault = isAsked ? undefined : nameFault(lab.state, name.trim(), saved?.name);
  useEffect(() => {
    // Merely looking at someone else's code must not replace what the user has typed.
    if (isAsked) return;
    keepDraft(lab, 'heuristic', code);
    keepDraft(lab, 'heuristic name', name);
    keepDraft(lab, 'saved heuristic', saved?.code ?? '');
  }, [lab, name, code, saved, isAsked]);
  const close = () => showDialog(lab, undefined);

  /** What the user has typed, here or before, joins their earlier code. */
  const turnTo = (next: Opened) => {
    for (const typed of [draftOf(lab, 'heuristic'), code])
      if (typed && typed !== saved?.code && isUnkept(lab, typed)) trust(lab, typed);
    setOpened(next);
    setTrial({});
  };

  const save = (step?: number) =>
    lab.batch(() => {
      if (isAsked && lab.state.heuristics.every((kept) => kept.code !== code)) {
        trust(lab, code);
        seek(lab, lab.state.cursor.step);
      } else saveHeuristic(lab, { name: name.trim(), code }, saved);
      noteEdit(lab, code, saved?.code ?? original);
      if (step) seek(lab, step);
      // A workspace may bring several.
      const next = isAsked && editableIn(lab.state).find((one) => one.name === foreignIn(lab.state)?.name);
      if (next) turnTo({ ...next, saved: next });
      else close();
    });

  const run = () => {
    const part = vertexCount(graph) > TRIAL_VERTICES ? induced(graph, range(TRIAL_VERTICES)) : graph;
    const { ties, seed } = lab.state.workspace.settings;
    const input = { id: ownHeuristic.id, graph: part, options: { ...DEFAULT_OPTIONS, ties, seed, code } };
    setTrial({ isBusy: true });
    const done = preview(lab, {
      id: 'trial',
      needs: [input],
      isUrgent: true,
      work: (tools) => tools.run('solve', input).finally(() => setTimeout(done)),
      onFail: (_, error) =>
        setTrial({
          error:
            part === graph
              ? error
              : `${error} This happened in a test run on the first ${part.names.length} vertices.`,
        }),
      onDone: () => save(),
    });
  };

  return (
    <Dialog title={saved?.isForeign ? 'This workspace brings a heuristic' : 'Write a heuristic'} wide>
      <p>
        {saved?.isForeign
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
            aria-invalid={fault !== undefined}
            onChange={({ target }) => setOpened({ name: target.value, code, saved, original })}
          />
        </label>
        {saved && !saved.isForeign && (
          <>
            <SmallButton
              onClick={() => turnTo({ name: freeName(saved.name, all), code, original: saved.code })}
            >
              Duplicate
            </SmallButton>
            <SmallButton
              onClick={() => turnTo({ name: freeName(USUAL_NAME, all), code: TEMPLATES['Min-degree'] })}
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
        {all.some((one) => one.name !== saved?.name) && (
          <select
            aria-label="Open another heuristic"
            value=""
            onChange={({ target }) =>
              turnTo({ ...all[Number(target.value)], saved: all[Number(target.value)] })
            }
          >
            <option value="" disabled>
              Open another
            </option>
            {all.map((one, i) => (
              <option key={one.name} value={i}>
                {one.name}
              </option>
            ))}
          </select>
        )}
      </div>
      <div className="heuristic">
        <CodeEditor value={code} onChange={setCode} />
        <dl aria-label="API" tabIndex={0}>
          {[...HOOKS, ...API].map(([call, meaning]) => (
            <div key={call}>
              <dt>
                <code>{call}</code>
              </dt>
              <dd className="muted">{meaning}</dd>
            </div>
          ))}
        </dl>
      </div>
      {(fault ?? trial.error) && (
        <p className="bad" role="alert">
          {fault ?? trial.error}{' '}
          {!fault && trial.error?.includes(' in turn ') && (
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
              onClick={() => turnTo({ name, code: template, saved, original })}
            >
              {title}
            </button>
          ))}
          {earlier.length > 0 && (
            <select
              className="earlier-code"
              aria-label="My earlier code"
              value=""
              onChange={({ target }) =>
                turnTo({ name, code: earlier[Number(target.value)], saved, original })
              }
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
          {saved?.isForeign && (
            <button type="button" className="button" onClick={close}>
              Do not run
            </button>
          )}
          <button
            type="button"
            className="button primary"
            disabled={trial.isBusy === true || fault !== undefined}
            onClick={run}
          >
            Run this code
          </button>
        </div>
      </div>
    </Dialog>
  );
}
