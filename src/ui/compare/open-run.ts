import type { Job } from '../../state/results';
import { goTo } from '../../state/run';
import { useView } from '../../state/view';
import { changeSettings } from '../../state/workspace';

/** Opens a job's run in the stepper: for a search, from the named start vertex, or else from the best. */
export function openRun({ algorithm, from }: Pick<Job, 'algorithm' | 'from'>, start?: string): void {
  changeSettings({ algorithm, from, start });
  goTo(0);
  useView.setState({ tab: 'explore' });
}
