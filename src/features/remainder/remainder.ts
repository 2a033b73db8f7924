import { messageOf } from '../../graph/words';
import type { Command, Feature } from '../../lab/feature';
import { notify, withoutNotice } from '../../lab/notices';
import { isExploring } from '../../lab/screen';
import { markOf } from '../../trace/marks';
import { frameOfRemainder } from '../../trace/remainder';

export const OPEN_REMAINDER: Command = {
  label: 'Open what is left',
  keys: ['Shift+L'],
  group: 'Stepping',
  enabled(state) {
    const { timeline, frame } = state.run;
    const canOpenGraphs = isExploring(state) && state.screen.layout !== 'embedded' && !state.mode.pen;
    // The remainder accounts only for removed vertices. A run that also deletes edges has its own button to open its
    // minor.
    if (markOf(frame, 'absent-edges')) return false;
    return Boolean(canOpenGraphs && timeline && frame && frameOfRemainder(timeline, frame));
  },
  run: (lab) =>
    void import('./open-remainder').then(
      ({ openRemainder }) => openRemainder(lab),
      (error) =>
        notify(lab, {
          topic: 'open',
          kind: 'error',
          title: 'Could not open what is left',
          details: [messageOf(error)],
        }),
    ),
};

export const remainderFeature: Feature = {
  id: 'remainder',
  commands: [OPEN_REMAINDER],
  // The notice is true only for the graph as it was opened, so it is removed when the drawing changes.
  settle(state, before) {
    if (state.workspace.drawing === before.workspace.drawing) return undefined;
    const hasOldNotice = before.notices.some(
      (notice) => notice.topic === 'remainder' && state.notices.includes(notice),
    );
    return hasOldNotice ? withoutNotice(state, 'remainder') : undefined;
  },
};
