import { changeScreen, whyWithheld } from '../../lab/screen';
import { Segmented } from '../../ui/common/Segmented';
import { Slot } from '../../ui/common/Slot';
import { useLab, useSelect } from '../../ui/context';
import './compare.css';
import { GraphHeading, ThisGraph } from './ThisGraph';

const SECTIONS = { graph: 'This graph', experiments: 'Experiments' };

export default function Compare() {
  const lab = useLab();
  const section = useSelect(({ screen }) => (screen.section === 'experiments' ? 'experiments' : 'graph'));
  const why = useSelect((state) => whyWithheld(lab, state));
  if (why)
    return (
      <div className="compare page">
        <p className="withheld card">{why}</p>
      </div>
    );
  return (
    <div className="compare page">
      <div className="page-head">
        <Segmented
          label="Compare on"
          options={SECTIONS}
          value={section}
          onChange={(value) => changeScreen(lab, { section: value })}
        />
        {section === 'graph' ? <GraphHeading /> : <h2 className="unseen">{SECTIONS[section]}</h2>}
      </div>
      <Slot name="comparePage">
        <ThisGraph />
      </Slot>
    </div>
  );
}
