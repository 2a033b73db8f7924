import { type ComponentType, createElement, lazy, Suspense, useState } from 'react';
import { isLoadFailure } from '../../workers/pool';
import { useApp } from '../context';
import type { App } from '../plugin';
import { reloadOnSameScreen } from '../shell/resume';
import { ErrorBoundary } from './ErrorBoundary';

/**
 * Handles a retry that has failed too. A browser may remember a failed import until the page is reloaded. So this
 * reloads the page, but only if the server answers again and all of the user's work is saved.
 */
async function reloadOrRethrow(error: unknown, app: App): Promise<never> {
  const response = await fetch(`?${Date.now()}`, { method: 'HEAD', cache: 'no-store' }).catch(
    () => undefined,
  );
  await app.autosave.save();
  if (!isLoadFailure(error) || !response?.ok || app.autosave.unsaved.size > 0) throw error;
  reloadOnSameScreen(app.lab);
  return new Promise(() => {});
}

/** A component whose code is loaded when it is first shown. */
export function onDemand<ComponentProps extends object>(
  load: () => Promise<{ default: ComponentType<ComponentProps> }>,
): ComponentType<ComponentProps> {
  let Loaded = lazy(load);
  return function OnDemand(props) {
    const app = useApp();
    const [, redraw] = useState({});
    const retry = () => {
      Loaded = lazy(() => load().catch((error: unknown) => reloadOrRethrow(error, app)));
      redraw({});
    };
    return (
      <ErrorBoundary onRetry={retry}>
        <Suspense>{createElement(Loaded as ComponentType<ComponentProps>, props)}</Suspense>
      </ErrorBoundary>
    );
  };
}
