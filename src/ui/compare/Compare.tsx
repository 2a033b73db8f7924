import { useView } from '../../state/view';
import { Segmented } from '../common/Segmented';
import { Experiments } from '../experiments/Experiments';
import './compare.css';
import '../experiments/experiments.css';
import { GraphHeading, ThisGraph } from './ThisGraph';

const SUBJECTS = { graph: 'This graph', experiments: 'Experiments' };

export default function Compare() {
  const comparing = useView((view) => view.comparing);
  const choice = (
    <Segmented
      label="Compare on"
      options={SUBJECTS}
      value={comparing}
      onChange={(value) => useView.setState({ comparing: value })}
    />
  );
  return (
    <div className="compare page">
      <div className="page-head">
        {choice}
        {comparing === 'graph' ? <GraphHeading /> : <h2 className="unseen">Experiments</h2>}
      </div>
      {comparing === 'graph' ? <ThisGraph /> : <Experiments />}
    </div>
  );
}
