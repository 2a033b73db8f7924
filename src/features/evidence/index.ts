import { showDialog } from '../../lab/screen';
import { onDemand } from '../../ui/common/onDemand';
import type { Plugin } from '../../ui/plugin';

/** Why the bounds in the header hold. */
export const evidence: Plugin = {
  id: 'evidence',
  explainBounds: (lab) => showDialog(lab, 'evidence'),
  dialogs: { evidence: onDemand(() => import('./EvidenceDialog')) },
};
