import { NumberField } from '../../ui/common/Field';
import { useLab, useSelect } from '../../ui/context';
import { experiment } from './experiment';

/** How many runs go on at once. This matters only to someone who measures times, so it is shown only with the times. */
export function WorkersField() {
  const lab = useLab();
  const { poolSize } = lab.state;
  const workers = useSelect((state) => experiment.of(state).workers);
  return (
    <div className="row inline-fields workers">
      <NumberField
        label="Workers"
        value={Math.min(workers, poolSize)}
        min={1}
        max={poolSize}
        onChange={(count) => experiment.set(lab, { workers: count })}
      />
    </div>
  );
}
