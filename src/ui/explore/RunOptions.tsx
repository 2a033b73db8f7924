import { useShallow } from 'zustand/react/shallow';
import type { Walkthrough } from '../../algorithms/algorithm';
import { readsParam } from '../../algorithms/kinds';
import { heuristicNamed } from '../../algorithms/own/heuristic';
import { paintedKindOf } from '../../algorithms/painted';
import { TIE_PARAMS } from '../../algorithms/params';
import { groupByPurpose } from '../../algorithms/purposes';
import { ALGORITHMS, findAlgorithm, OWN_ALGORITHMS, WALKTHROUGHS } from '../../algorithms/registry';
import { namedHeuristics, readyAlgorithms } from '../../lab/options';
import { changeSettings } from '../../lab/workspace';
import { SelectField } from '../common/Field';
import { Slot } from '../common/Slot';
import { useGraph, useLab, useSelect, useWorkspace } from '../context';
import { algorithmMenuItems, StartField, TieFields } from './OptionFields';
import { RunActions } from './RunActions';

export function RunOptions() {
  const lab = useLab();
  const graph = useGraph();
  const { settings } = useWorkspace();
  const algorithm = useSelect(({ run }) => run.algorithm);
  const walkthroughs = WALKTHROUGHS.filter((entry) => entry.applies?.(graph) ?? true);
  const ready = useSelect(readyAlgorithms);
  const builtIn = ALGORITHMS.filter((entry) => ready.includes(entry));
  const upperBounds = ready.filter(({ bound }) => bound === 'upper');
  const savedHeuristics = useSelect(
    useShallow((state) => namedHeuristics(state).map(({ name }) => heuristicNamed(name))),
  );
  // An algorithm that works on the user's input is listed once that input exists. The tie settings do not count.
  const withUserInput = OWN_ALGORITHMS.filter(
    ({ id, takes }) =>
      // These are always listed, because the user starts painting by choosing one of them in this menu.
      paintedKindOf(id) !== undefined ||
      takes.some((key) => !TIE_PARAMS.some((tie) => tie === key) && settings[key] !== undefined),
  );
  const userAlgorithms = [
    ...new Set<Walkthrough>([
      ...withUserInput,
      ...savedHeuristics,
      ...(findAlgorithm(algorithm.id)?.isReady ? [algorithm] : []),
    ]),
  ];
  return (
    <section className="options card" aria-label="Options">
      <SelectField
        label="Algorithm"
        className="main"
        value={algorithm.id}
        onChange={(id) => changeSettings(lab, { algorithm: id })}
      >
        {groupByPurpose([...builtIn, ...walkthroughs, ...userAlgorithms]).map(({ title, members }) => (
          <optgroup key={title} label={title}>
            {algorithmMenuItems(members)}
          </optgroup>
        ))}
      </SelectField>
      <p className="muted small">{algorithm.title}.</p>
      <div className="field-row">
        {algorithm.kind === 'search' && (
          <StartField
            label="Start"
            algorithm={algorithm.id}
            start={settings.start}
            onChange={(start) => changeSettings(lab, { start })}
          />
        )}
        {algorithm.kind === 'refinement' && (
          <SelectField
            label="Start from"
            value={settings.from ?? ''}
            onChange={(id) => changeSettings(lab, { from: id || undefined })}
          >
            <option value="">a single bag</option>
            {algorithmMenuItems(upperBounds.filter(({ kind }) => kind !== 'refinement'))}
          </SelectField>
        )}
        {(readsParam(algorithm, 'ties') || (algorithm.kind === 'refinement' && settings.from)) && (
          <TieFields />
        )}
        <Slot name="runFields" />
      </div>
      <RunActions />
    </section>
  );
}
