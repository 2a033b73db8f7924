import { createElement } from 'react';
import { ErrorBoundary } from '../common/ErrorBoundary';
import { Slot } from '../common/Slot';
import { useApp, useSelect } from '../context';
import { Explore } from '../explore/Explore';
import { Header } from './Header';
import { Notices } from './Notices';

export function Shell() {
  const { plugins } = useApp();
  const tab = useSelect(({ screen }) => screen.tab);
  const layout = useSelect(({ screen }) => screen.layout);
  const dialog = useSelect(({ screen }) => screen.dialog);
  const Page = plugins.find((plugin) => plugin.tab?.id === tab)?.Page;
  const shownDialog = dialog && plugins.find(({ dialogs }) => dialogs?.[dialog])?.dialogs?.[dialog];
  return (
    <div className={`app ${layout}`}>
      {layout === 'full' ? <Header /> : <Slot name="banner" />}
      <main>
        <div id="panel" {...(layout === 'full' && { role: 'tabpanel', 'aria-labelledby': `tab-${tab}` })}>
          {/* Explore stays mounted while it is hidden, so that its Cytoscape instances are created only once. */}
          <div className="page" hidden={Page !== undefined}>
            <ErrorBoundary>
              <Explore />
            </ErrorBoundary>
          </div>
          {Page && <Page />}
        </div>
        {shownDialog ? createElement(shownDialog) : <Notices />}
        <Slot name="page" />
      </main>
    </div>
  );
}
