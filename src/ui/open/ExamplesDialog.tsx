import { Pencil } from 'lucide-react';
import { useState } from 'react';
import { EXAMPLES } from '../../gallery/examples';
import { openBlank, openExample } from '../../state/open';
import { thenExplore } from '../../state/view';
import { Dialog } from '../common/Dialog';
import { Segmented } from '../common/Segmented';
import { Generate } from './Generate';
import { Recent } from './Recent';
import { Thumbnail } from './Thumbnail';

const SECTIONS = { gallery: 'Gallery', generate: 'Generate', recent: 'My graphs' };

function Gallery() {
  return (
    <div className="gallery">
      <button type="button" onClick={() => thenExplore(openBlank)}>
        <span className="thumbnail blank">
          <Pencil aria-hidden />
        </span>
        <strong>Draw your own</strong>
        <span>Start from an empty canvas.</span>
      </button>
      {EXAMPLES.map((example) => (
        <button key={example.id} type="button" onClick={() => thenExplore(() => openExample(example))}>
          <Thumbnail drawing={example.drawing} />
          <strong>{example.title}</strong>
          <span>{example.lesson}</span>
        </button>
      ))}
    </div>
  );
}

export default function ExamplesDialog() {
  const [section, setSection] = useState<keyof typeof SECTIONS>('gallery');
  return (
    <Dialog
      title="Examples"
      wide
      tall
      tools={<Segmented label="Source" options={SECTIONS} value={section} onChange={setSection} />}
    >
      {section === 'gallery' && <Gallery />}
      {section === 'generate' && <Generate />}
      {section === 'recent' && <Recent />}
    </Dialog>
  );
}
