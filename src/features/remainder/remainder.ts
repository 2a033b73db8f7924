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
    const isFree = isExploring(state) && state.screen.layout !== 'embedded' && !state.mode.pen;
    // What is left is made of the vertices alone, so a run that deletes edges opens its minor by itself.
    if (markOf(frame, 'absent-edges')) return false;
    return Boolean(isFree && timeline && frame && frameOfRemainder(timeline, frame));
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
  // What the notice says holds only for the graph as it was opened.
  settle: (state, before) =>
    state.workspace.drawing !== before.workspace.drawing &&
    before.notices.some((notice) => notice.topic === 'remainder' && state.notices.includes(notice))
      ? withoutNotice(state, 'remainder')
      : undefined,
};
