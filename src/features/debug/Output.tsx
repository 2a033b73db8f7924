import { markOf } from '../../trace/marks';
import { useRun } from '../../ui/context';

import './debug.css';

export default function Output() {
  const lines = markOf(useRun().frame, 'output')?.lines;
  return (
    <section className="output card" aria-label="Console" tabIndex={0}>
      <h2>Console</h2>
      {lines ? <pre>{lines.join('\n')}</pre> : <p className="muted">Nothing is printed at this step.</p>}
    </section>
  );
}
