import { COMMANDS } from '../commands';
import { onDemand } from '../common/onDemand';
import type { Plugin } from '../plugin';
import { listenForKeys } from './keys';

export const shell: Plugin = {
  id: 'shell',
  commands: Object.values(COMMANDS),
  dialogs: {
    text: onDemand(() => import('../explore/TextDialog')),
    help: onDemand(() => import('./HelpDialog')),
  },
  start: ({ lab }) => listenForKeys(lab),
};
