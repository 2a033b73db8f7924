import type { Plugin } from '../../ui/plugin';
import { onDemand } from '../../ui/common/ErrorBoundary';

/** Why the bounds in the header hold. */
export const evidence: Plugin = {
  id: 'evidence',
  dialogs: { evidence: onDemand(() => import('./EvidenceDialog')) },
};
