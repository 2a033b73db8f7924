import type { Algorithm } from '../../algorithms/algorithm';
import { ALGORITHMS, EVERY_ALGORITHM, familiesOf, isTiedToGraph } from '../../algorithms/registry';
import { changeExperiment, useExperiment } from '../../state/experiments';
import { useResults } from '../../state/results';

export function AlgorithmChoice() {
  const chosen = useExperiment((experiment) => experiment.chosen);
  const algorithms = useGeneralAlgorithms();
  const toggle = (id: string) =>
    changeExperiment({
      chosen: chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id],
    });
  return familiesOf(algorithms).map(({ title, members }) => (
    <div key={title} className="setup-row" role="group" aria-label={title}>
      <h3>{title}</h3>
      <div className="row">
        {members.map(({ id, name, title: meaning }) => (
          <label key={id} className="choice" title={meaning}>
            <input type="checkbox" checked={chosen.includes(id)} onChange={() => toggle(id)} />
            {name}
          </label>
        ))}
      </div>
    </div>
  ));
}

/** The algorithms that can run on any graph: with the user's heuristic, if there is one. */
function useGeneralAlgorithms(): readonly Algorithm[] {
  const hasCode = useResults(({ options }) => options.code !== undefined);
  return hasCode ? EVERY_ALGORITHM.filter((entry) => !isTiedToGraph(entry)) : ALGORITHMS;
}
