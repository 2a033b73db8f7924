import { useState } from 'react';
import { Dialog } from '../../ui/common/Dialog';
import { Segmented } from '../../ui/common/Segmented';
import { Gallery } from './Gallery';
import { Generate } from './Generate';
import { MyGraphs } from './MyGraphs';

const SECTIONS = { gallery: 'Gallery', generate: 'Generate', recent: 'My graphs' };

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
