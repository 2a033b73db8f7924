import { Component, type ReactNode } from 'react';
import { messageOf } from '../../graph/words';
import { isLoadFailure } from '../../workers/pool';

interface Props {
  readonly children: ReactNode;
  readonly onRetry?: () => void;
}

/** Shows an error message in place of children that throw, so that the rest of the page keeps working. */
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
