import { algorithmById, groupByOrigin } from '../../algorithms/registry';
import { useLab, useSelect } from '../../ui/context';
import { experiment, planIn } from './experiment';

export function AlgorithmChoice() {
  const lab = useLab();
  const chosen = useSelect((state) => experiment.of(state).chosen);
  const algorithms = Array.from(useSelect(planIn).keys.keys(), algorithmById);
  const toggle = (id: string) =>
    experiment.set(lab, {
      chosen: chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id],
    });
  return groupByOrigin(algorithms).map(({ title, members }) => (
    <div key={title} className="setup-row" role="group" aria-label={title}>
      <h3>{title}</h3>
      <div className="row">
        {members.map(({ id, name, title: tooltip }) => (
          <label key={id} className="choice" title={tooltip}>
            <input type="checkbox" checked={chosen.includes(id)} onChange={() => toggle(id)} />
            {name}
          </label>
        ))}
      </div>
    </div>
  ));
}
