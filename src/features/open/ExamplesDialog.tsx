import { Pencil } from 'lucide-react';
import { useState } from 'react';
import { type Example, EXAMPLES } from '../../gallery/examples';
import { explore } from '../../lab/screen';
import { Dialog } from '../../ui/common/Dialog';
import { Segmented } from '../../ui/common/Segmented';
import { Thumbnail } from '../../ui/common/Thumbnail';
import { useLab } from '../../ui/context';
import { Generate } from './Generate';
import { MyGraphs } from './MyGraphs';
import { openBlank, openExample } from './open';

const SECTIONS = { gallery: 'Gallery', generate: 'Generate', recent: 'My graphs' };

function Gallery() {
  const lab = useLab();
  const open = (example?: Example) =>
    lab.batch(() => {
      explore(lab);
      if (example) openExample(lab, example);
      else openBlank(lab);
    });
  return (
    <div className="gallery">
      <button type="button" onClick={() => open()}>
        <span className="thumbnail blank">
          <Pencil aria-hidden />
        </span>
        <strong>Draw your own</strong>
        <span>Start from an empty canvas.</span>
      </button>
      {EXAMPLES.map((example) => (
        <button key={example.id} type="button" onClick={() => open(example)}>
          <Thumbnail drawing={example.drawing} />
          <strong>{example.title}</strong>
          <span>{example.lesson}</span>
        </button>
      ))}
    </div>
  );
}

export default function ExamplesDialog({ first }: { first: keyof typeof SECTIONS }) {
  const [section, setSection] = useState(first);
  return (
    <Dialog
      title="Examples"
      wide
      tall
      tools={<Segmented label="Source" options={SECTIONS} value={section} onChange={setSection} />}
    >
      {section === 'gallery' && <Gallery />}
      {section === 'generate' && <Generate />}
      {section === 'recent' && <MyGraphs />}
    </Dialog>
  );
}
