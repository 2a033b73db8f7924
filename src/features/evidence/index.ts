import { showDialog } from '../../lab/screen';
import type { Plugin } from '../../ui/plugin';
import { onDemand } from '../../ui/common/ErrorBoundary';

/** Why the bounds in the header hold. */
export const evidence: Plugin = {
  id: 'evidence',
  explainBounds: (lab) => showDialog(lab, 'evidence'),
  dialogs: { evidence: onDemand(() => import('./EvidenceDialog')) },
};
