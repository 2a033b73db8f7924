import { ALGORITHMS, familiesOf } from '../../algorithms/registry';
import { changeExperiment, useExperiment } from '../../state/experiments';

export function AlgorithmChoice() {
  const chosen = useExperiment((experiment) => experiment.chosen);
  const toggle = (id: string) =>
    changeExperiment({
      chosen: chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id],
    });
  return familiesOf(ALGORITHMS).map(({ title, members }) => (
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
