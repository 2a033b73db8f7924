import { Minimize } from 'lucide-react';
import { togglePresenting } from '../../state/presenting';
import { useView } from '../../state/view';
import { useChosenAlgorithm } from '../../state/workspace';
import { IconButton } from '../common/IconButton';
import { BoundsStatus } from './BoundsStatus';

/** In place of the header, when presenting or embedded: which algorithm this is, and the way out. */
export function Banner() {
  const mode = useView((view) => view.mode);
  const { name, title } = useChosenAlgorithm();
  return (
    <header className="banner">
      <h1>
        {name} <span className="muted">{title}</span>
      </h1>
      {mode === 'presenting' && <BoundsStatus />}
      {mode === 'embedded' ? (
        <a
          className="link"
          href={location.href.replace(/[&?]embed\b(=\w*)?/, '')}
          target="_blank"
          rel="noreferrer"
        >
          Open in Treewidth Lab
        </a>
      ) : (
        <IconButton
          icon={Minimize}
          label="Stop presenting"
          title="Stop presenting (F)"
          onClick={togglePresenting}
        />
      )}
    </header>
  );
}
