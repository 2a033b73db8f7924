import { Pencil } from 'lucide-react';
import { EXAMPLES } from '../../gallery/examples';
import { openBlank, openExample } from '../../state/open';
import { useView } from '../../state/view';
import { Dialog } from '../common/Dialog';
import { Thumbnail } from './Thumbnail';

function choose(open: () => void): void {
  open();
  useView.setState({ dialog: undefined, tab: 'explore' });
}

export default function ExamplesDialog() {
  return (
    <Dialog title="Examples" wide>
      <div className="gallery">
        <button type="button" onClick={() => choose(openBlank)}>
          <span className="thumbnail blank">
            <Pencil aria-hidden />
          </span>
          <strong>Draw your own</strong>
          <span>Start from an empty canvas.</span>
        </button>
        {EXAMPLES.map((example) => (
          <button key={example.id} type="button" onClick={() => choose(() => openExample(example))}>
            <Thumbnail drawing={example.drawing} />
            <strong>{example.title}</strong>
            <span>{example.lesson}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
