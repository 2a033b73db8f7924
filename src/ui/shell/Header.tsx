import {
  CircleHelp,
  ClipboardPaste,
  Download,
  FolderOpen,
  LayoutGrid,
  Link,
  type LucideIcon,
  Moon,
  Presentation,
  Sun,
} from 'lucide-react';
import type { KeyboardEvent } from 'react';
import icon from '../../../public/icon.svg?raw';
import { openFile } from '../../state/open';
import { type DialogName, showDialog, type Tab, useView } from '../../state/view';
import { buttonFor, COMMANDS } from '../commands';
import { FileButton } from '../common/FileButton';
import { IconButton } from '../common/IconButton';
import { BoundsStatus } from './BoundsStatus';

const TABS: readonly { id: Tab; label: string }[] = [
  { id: 'explore', label: 'Explore' },
  { id: 'compare', label: 'Compare' },
  { id: 'lessons', label: 'Lessons' },
];

const showTab = (tab: Tab) => useView.setState({ tab });

function Tabs() {
  const tab = useView((view) => view.tab);
  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    const move = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    // After a click on a tab, the arrows are the stepper's.
    if (!move || event.currentTarget.dataset.clicked) return;
    const next = TABS.at((TABS.findIndex(({ id }) => id === tab) + move) % TABS.length) ?? TABS[0];
    event.preventDefault();
    showTab(next.id);
    document.getElementById(`tab-${next.id}`)?.focus();
  };
  return (
    <div className="tabs" role="tablist" aria-label="Views">
      {TABS.map(({ id, label }) => (
        <button
          key={id}
          id={`tab-${id}`}
          type="button"
          role="tab"
          aria-selected={id === tab}
          aria-controls="panel"
          onClick={() => showTab(id)}
          onPointerUp={({ currentTarget }) => (currentTarget.dataset.clicked = 'yes')}
          onBlur={({ currentTarget }) => delete currentTarget.dataset.clicked}
          onKeyDown={onKeyDown}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

function DialogButton({
  dialog,
  icon: Icon,
  label,
}: {
  dialog: DialogName;
  icon: LucideIcon;
  label: string;
}) {
  return (
    <button type="button" className="button quiet" title={label} onClick={() => showDialog(dialog)}>
      <Icon aria-hidden />
      <span>{label}</span>
    </button>
  );
}

export function Header() {
  const isDark = useView((view) => view.theme === 'dark');
  return (
    <header className="header">
      <h1>
        <img src={`data:image/svg+xml,${encodeURIComponent(icon)}`} alt="" />
        <span>Treewidth Lab</span>
      </h1>
      <div className="header-actions">
        <DialogButton dialog="examples" icon={LayoutGrid} label="Examples" />
        <FileButton quiet icon={FolderOpen} label="Open graph" onFiles={([file]) => void openFile(file)} />
        <DialogButton dialog="paste" icon={ClipboardPaste} label="Paste" />
        <DialogButton dialog="share" icon={Link} label="Share" />
        <DialogButton dialog="export" icon={Download} label="Export" />
      </div>
      <Tabs />
      <BoundsStatus />
      <div className="header-tools">
        <IconButton icon={Presentation} className="wide-only" {...buttonFor(COMMANDS.present)} />
        <IconButton
          icon={isDark ? Sun : Moon}
          label={isDark ? 'Light theme' : 'Dark theme'}
          onClick={() => useView.setState({ theme: isDark ? 'light' : 'dark' })}
        />
        <IconButton icon={CircleHelp} {...buttonFor(COMMANDS.help)} />
      </div>
    </header>
  );
}
