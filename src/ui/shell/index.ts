import { COMMANDS } from '../commands';
import type { Plugin } from '../plugin';
import { listenForKeys } from './keys';
import { onDemand } from '../common/ErrorBoundary';

export const shell: Plugin = {
  id: 'shell',
  commands: Object.values(COMMANDS),
  dialogs: {
    text: onDemand(() => import('../explore/TextDialog')),
    help: onDemand(() => import('./HelpDialog')),
  },
  start: ({ lab }) => listenForKeys(lab),
};
