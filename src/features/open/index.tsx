import { CircleHelp, ClipboardPaste, FolderOpen, LayoutGrid } from 'lucide-react';
import { isGuessed } from '../../lab/guess';
import { showDialog } from '../../lab/screen';
import { DialogButton } from '../../ui/common/DialogButton';
import { FileButton } from '../../ui/common/FileButton';
import { onDemand } from '../../ui/common/onDemand';
import { useApp, useLab, useSelect } from '../../ui/context';
import type { Plugin } from '../../ui/plugin';
import { DropZone } from './DropZone';
import { openFile } from './open';
import { GUESS_FIELDS, readingSlice } from './reading';
import './open.css';

function Actions() {
  const app = useApp();
  return (
    <>
      <DialogButton dialog="examples" icon={LayoutGrid} label="Examples" />
      <FileButton quiet icon={FolderOpen} label="Open graph" onFiles={([file]) => void openFile(app, file)} />
      <DialogButton dialog="paste" icon={ClipboardPaste} label="Paste" />
    </>
  );
}

function GuessNote() {
  const lab = useLab();
  const hasOthers = useSelect((state) => Boolean(readingSlice.of(state).guessed?.alternatives.length));
  return (
    <button type="button" className="guess-note" onClick={() => showDialog(lab, 'guess')}>
      <CircleHelp aria-hidden />
      Read by a guess. <span>{hasOthers ? 'See other readings' : 'See what was assumed'}</span>
    </button>
  );
}

const Examples = onDemand(() => import('./ExamplesDialog'));

/** Examples, files, pasted text and My graphs. */
export const opening: Plugin = {
  id: 'open',
  fields: GUESS_FIELDS,
  dialogs: {
    examples: () => <Examples first="gallery" />,
    'my-graphs': () => <Examples first="recent" />,
    paste: onDemand(() => import('./PasteDialog')),
    'edit-text': onDemand(() => import('./EditTextDialog')),
    collection: onDemand(() => import('./CollectionDialog')),
    guess: onDemand(() => import('./GuessDialog')),
  },
  slots: {
    headerActions: { Component: Actions },
    graphNote: { Component: GuessNote, when: isGuessed },
    page: { Component: DropZone },
  },
};
