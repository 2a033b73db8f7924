import { type ComponentType, createElement, lazy, type ReactNode, Suspense } from 'react';
import { type DialogName, useView } from '../../state/view';
import { Explore } from '../explore/Explore';
import { DropZone } from '../open/DropZone';
import { Banner } from './Banner';
import { Header } from './Header';
import { Notices } from './Notices';
import { Safety } from './Safety';

const Compare = lazy(() => import('../compare/Compare'));

const onDemand = (load: () => Promise<{ default: ComponentType }>) => createElement(lazy(load));

const DIALOGS: Record<DialogName, ReactNode> = {
  examples: onDemand(() => import('../open/ExamplesDialog')),
  paste: onDemand(() => import('../open/PasteDialog')),
  collection: onDemand(() => import('../open/CollectionDialog')),
  guess: onDemand(() => import('../open/GuessDialog')),
  share: onDemand(() => import('../export/ShareDialog')),
  export: onDemand(() => import('../export/ExportDialog')),
  evidence: onDemand(() => import('../evidence/EvidenceDialog')),
  result: onDemand(() => import('../debug/ResultDialog')),
  heuristic: onDemand(() => import('../debug/HeuristicDialog')),
  text: onDemand(() => import('../explore/TextDialog')),
  help: onDemand(() => import('./HelpDialog')),
};

export function App() {
  const tab = useView((view) => view.tab);
  const mode = useView((view) => view.mode);
  const dialog = useView((view) => view.dialog);
  return (
    <div className={`app ${mode}`}>
      {mode === 'full' ? <Header /> : <Banner />}
      <main>
        <div id="panel" {...(mode === 'full' && { role: 'tabpanel', 'aria-labelledby': `tab-${tab}` })}>
          {/* Explore stays on the page, so that its Cytoscape instances are made once. */}
          <div className="page" hidden={tab === 'compare'}>
            <Safety>
              <Explore />
            </Safety>
          </div>
          <Safety key={tab}>
            <Suspense>{tab === 'compare' && <Compare />}</Suspense>
          </Safety>
        </div>
        <Safety key={dialog}>
          <Suspense>{dialog && DIALOGS[dialog]}</Suspense>
        </Safety>
        {!dialog && <Notices />}
        <DropZone />
      </main>
    </div>
  );
}
