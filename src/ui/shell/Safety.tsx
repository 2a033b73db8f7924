import { Component, type ReactNode } from 'react';
import { messageOf } from '../../graph/words';

/** Keeps a part that fails, or fails to load, from taking the rest of the page with it. */
export class Safety extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  override render() {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <div className="failure card" role="alert">
        <p>This part of the app could not be shown: {this.state.failure}</p>
        <button type="button" className="button" onClick={() => this.setState({ failure: undefined })}>
          Try again
        </button>
      </div>
    );
  }
}
