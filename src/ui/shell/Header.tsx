import { CircleHelp, Moon, Sun } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import icon from '../../../public/icon.svg?raw';
import { changeScreen } from '../../lab/screen';
import { COMMANDS } from '../commands';
import { CommandButton } from '../common/CommandButton';
import { IconButton } from '../common/IconButton';
import { Slot } from '../common/Slot';
import { useApp, useLab, useSelect } from '../context';
import { openSectionIn } from '../plugin';
import { BoundsStatus } from './BoundsStatus';
import { setTheme } from './theme';

function Tabs() {
  const lab = useLab();
  const tab = useSelect(({ screen }) => screen.tab);
  const tabs = useSelect((state) => state.tabs);
  const showTab = (id: string) => changeScreen(lab, { tab: id });
  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    const move = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    // If the tab got the focus by a click, the arrow keys go on stepping through the run and do not switch tabs.
    if (!move || event.currentTarget.dataset.clicked) return;
    const next = tabs.at((tabs.findIndex(({ id }) => id === tab) + move) % tabs.length) ?? tabs[0];
    event.preventDefault();
    showTab(next.id);
    document.getElementById(`tab-${next.id}`)?.focus();
  };
  return (
    <div className="tabs" role="tablist" aria-label="Views">
      {tabs.map(({ id, label }) => (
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

export function Header() {
  const { lab, plugins } = useApp();
  const hidesBounds = useSelect((state) => openSectionIn(plugins, state) !== undefined);
  const isDark = useSelect(({ screen }) => screen.theme === 'dark');
  return (
    <header className="header">
      <h1>
        <img src={`data:image/svg+xml,${encodeURIComponent(icon)}`} alt="" />
        <span>Treewidth Lab</span>
      </h1>
      <div className="header-actions">
        <Slot name="headerActions" />
      </div>
      <Tabs />
      {/* The empty box keeps the tabs in their place. */}
      {hidesBounds ? <div className="bounds" /> : <BoundsStatus />}
      <div className="header-tools">
        <Slot name="headerTools" />
        <IconButton
          icon={isDark ? Sun : Moon}
          label={isDark ? 'Light theme' : 'Dark theme'}
          onClick={() => setTheme(lab, isDark ? 'light' : 'dark')}
        />
        <CommandButton icon={CircleHelp} command={COMMANDS.help} />
      </div>
    </header>
  );
}
