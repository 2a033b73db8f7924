import {
  Component,
  type ComponentType,
  createElement,
  lazy,
  type ReactNode,
  Suspense,
  useState,
} from 'react';
import { messageOf } from '../../graph/words';
import { isLoadFailure } from '../../workers/pool';
import { useApp } from '../context';
import type { App } from '../plugin';
import { reloadOnSameScreen } from '../shell/resume';

interface Props {
  readonly children: ReactNode;
  readonly onRetry?: () => void;
}

/** Keeps a part that fails from taking the rest of the page with it. */
export class ErrorBoundary extends Component<Props, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return {
      failure: isLoadFailure(error)
        ? 'It could not be loaded. Check your network connection.'
        : messageOf(error),
    };
  }

  override render() {
    if (this.state.failure === undefined) return this.props.children;
    const retry = () => {
      this.props.onRetry?.();
      this.setState({ failure: undefined });
    };
    return (
      <div className="failure card" role="alert">
        <p>This part of the app could not be shown. {this.state.failure}</p>
        <button type="button" className="button" onClick={retry}>
          Try again
        </button>
      </div>
    );
  }
}

/** A browser may remember that a script failed, until the page is loaded again. That is worth it once the host answers. */
async function reloadFor(error: unknown, app: App): Promise<never> {
  const answer = await fetch(`?${Date.now()}`, { method: 'HEAD', cache: 'no-store' }).catch(() => undefined);
  await app.autosave.save();
  if (!isLoadFailure(error) || !answer?.ok || app.autosave.unsaved.size > 0) throw error;
  reloadOnSameScreen(app.lab);
  return new Promise(() => {});
}

/** A component whose code is loaded when it is first shown. */
export function onDemand<Own extends object>(
  load: () => Promise<{ default: ComponentType<Own> }>,
): ComponentType<Own> {
  let Loaded = lazy(load);
  return function OnDemand(props) {
    const app = useApp();
    const [, redraw] = useState({});
    const retry = () => {
      Loaded = lazy(() => load().catch((error: unknown) => reloadFor(error, app)));
      redraw({});
    };
    return (
      <ErrorBoundary onRetry={retry}>
        <Suspense>{createElement(Loaded as ComponentType<Own>, props)}</Suspense>
      </ErrorBoundary>
    );
  };
}
