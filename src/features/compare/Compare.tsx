import { changeScreen, whyWithheld } from '../../lab/screen';
import { Segmented } from '../../ui/common/Segmented';
import { useApp, useSelect } from '../../ui/context';
import { openSectionIn } from '../../ui/plugin';
import './compare.css';
import { GraphHeading, ThisGraph } from './ThisGraph';

const THIS_GRAPH = { id: 'graph', label: 'This graph', Component: ThisGraph };

export default function Compare() {
  const { lab, plugins } = useApp();
  const sections = [
    THIS_GRAPH,
    ...plugins.flatMap(({ section }) => (section?.tab === 'compare' ? section : [])),
  ];
  const section = useSelect((state) => openSectionIn(plugins, state)) ?? THIS_GRAPH;
  const withheldReason = useSelect((state) => whyWithheld(lab, state));
  if (withheldReason)
    return (
      <div className="compare page">
        <p className="withheld card">{withheldReason}</p>
      </div>
    );
  return (
    <div className="compare page">
      <div className="page-head">
        <Segmented
          label="Compare on"
          options={Object.fromEntries(sections.map(({ id, label }) => [id, label]))}
          value={section.id}
          onChange={(value) => changeScreen(lab, { section: value })}
        />
        {section === THIS_GRAPH ? <GraphHeading /> : <h2 className="unseen">{section.label}</h2>}
      </div>
      <section.Component />
    </div>
  );
}
