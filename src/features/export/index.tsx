import { Download, Link } from 'lucide-react';
import { DialogButton } from '../../ui/common/DialogButton';
import { onDemand } from '../../ui/common/onDemand';
import type { Plugin } from '../../ui/plugin';
import './export.css';

const Actions = () => (
  <>
    <DialogButton dialog="share" icon={Link} label="Share" />
    <DialogButton dialog="export" icon={Download} label="Export" />
  </>
);

/** Links, pictures and files. */
export const exporting: Plugin = {
  id: 'export',
  dialogs: {
    share: onDemand(() => import('./ShareDialog')),
    export: onDemand(() => import('./ExportDialog')),
  },
  slots: { headerActions: { Component: Actions } },
};
