import { ListOrdered, Minimize, Presentation } from 'lucide-react';
import { type Command, DEFAULT_MODE } from '../../lab/feature';
import type { Lab } from '../../lab/lab';
import { changeScreen, isExploring, showExploreTab, showsPictures } from '../../lab/screen';
import { slice, type State } from '../../lab/state';
import { CommandButton } from '../../ui/common/CommandButton';
import { Slot } from '../../ui/common/Slot';
import { useRun, useSelect } from '../../ui/context';
import type { Plugin } from '../../ui/plugin';
import { BoundsStatus } from '../../ui/shell/BoundsStatus';
import './present.css';

const isPresenting = ({ screen }: State) => screen.layout === 'presenting';

/** Starts or stops presenting. If the browser does not allow full screen, only the layout changes. */
function togglePresenting(lab: Lab): void {
  const isStarting = !isPresenting(lab.state);
  if (!showsPictures(lab.state)) showExploreTab(lab);
  if (lab.state.mode.pen) lab.set({ mode: DEFAULT_MODE });
  changeScreen(lab, { layout: isStarting ? 'presenting' : 'full', selected: null });
  if (isStarting && document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
  if (!isStarting && document.fullscreenElement) void document.exitFullscreen();
}

const PRESENT: Command = {
  label: 'Present',
  keys: ['F'],
  group: 'Anywhere',
  enabled: ({ screen }) => screen.layout !== 'embedded',
  run: togglePresenting,
};

const presenting = slice('present', { showsCode: false });

const TOGGLE_CODE: Command = {
  label: 'Pseudo-code, when presenting',
  keys: ['K'],
  group: 'Anywhere',
  enabled: (state) => isPresenting(state) && isExploring(state),
  checked: (state) => presenting.of(state).showsCode,
  run: (lab) => presenting.set(lab, { showsCode: !presenting.of(lab.state).showsCode }),
};

/** Replaces the header when presenting or embedded. It names the algorithm, and leads back to the full app. */
function Banner() {
  const { name, title } = useRun().algorithm;
  return (
    <header className="banner">
      <h1>
        {name} <span className="muted">{title}</span>
      </h1>
      <Slot name="bannerTools" />
      {useSelect(isPresenting) ? (
        <>
          <BoundsStatus />
          <CommandButton command={TOGGLE_CODE} icon={ListOrdered} className="shows-code" />
          <CommandButton command={PRESENT} icon={Minimize} label="Stop presenting" />
        </>
      ) : (
        <a
          className="link"
          href={location.href.replace(/[&?]embed\b(=\w*)?/, '')}
          target="_blank"
          rel="noreferrer"
        >
          Open in Treewidth Lab
        </a>
      )}
    </header>
  );
}

export const present: Plugin = {
  id: 'present',
  commands: [
    PRESENT,
    TOGGLE_CODE,
    { label: 'Stop presenting', keys: ['Esc'], enabled: isPresenting, run: togglePresenting },
  ],
  slots: {
    banner: { Component: Banner },
    headerTools: {
      Component: () => <CommandButton command={PRESENT} icon={Presentation} className="wide-only" />,
    },
  },
  start: ({ lab }) =>
    document.addEventListener(
      'fullscreenchange',
      () => !document.fullscreenElement && isPresenting(lab.state) && togglePresenting(lab),
    ),
};
