import { useState } from 'react';
import { writeWorkspace } from '../../formats/workspace/document';
import { packLink, PRACTICAL_LINK_LENGTH } from '../../formats/workspace/link';
import { formatCount } from '../../graph/words';
import type { Lab } from '../../lab/lab';
import { snapshotOf } from '../../lab/snapshot';
import { Dialog } from '../../ui/common/Dialog';
import { useLab } from '../../ui/context';
import { saveWorkspace } from '../../ui/download';
import { addressOfApp } from '../../ui/shell/resume';
import { CopyField } from './CopyField';

/** A workspace with this many characters never compresses to a practical link, so no time is spent on trying. */
const MAX_WORKSPACE_LENGTH = 2_000_000;

function makeLink(lab: Lab): string | undefined {
  const text = writeWorkspace(snapshotOf(lab));
  const link = text.length < MAX_WORKSPACE_LENGTH ? `${addressOfApp()}#w=${packLink(text)}` : undefined;
  return link && link.length <= PRACTICAL_LINK_LENGTH ? link : undefined;
}

export default function ShareDialog() {
  const lab = useLab();
  const [link] = useState(() => makeLink(lab));
  const isLocal = location.protocol === 'file:' || ['localhost', '127.0.0.1'].includes(location.hostname);
  if (!link) {
    return (
      <Dialog title="Share">
        <p>
          This graph is too large for a link: it would have over {formatCount(PRACTICAL_LINK_LENGTH)}{' '}
          characters, and email and chat programs would cut it off. Send the workspace file instead. It opens
          on the same picture.
        </p>
        <div className="row">
          <button type="button" className="button primary" onClick={() => saveWorkspace(lab)}>
            Save workspace
          </button>
        </div>
      </Dialog>
    );
  }
  return (
    <Dialog title="Share">
      <p>
        This link opens on the picture that you see now. The graph is in the link itself, so nothing is
        uploaded.
      </p>
      <CopyField label="Link" value={link} primary />
      <p>Paste this code into a course page. It shows only the pictures, the sentence and the controls.</p>
      <CopyField
        label="Embed code"
        value={`<iframe src="${link.replaceAll('"', '%22')}&amp;embed" title="Treewidth Lab" width="100%" height="600" style="border:0"></iframe>`}
      />
      {isLocal && (
        <p className="muted small">
          The app is running on your own computer, so the link works only here. To share with others, put the
          app on a web server, or{' '}
          <button type="button" className="link" onClick={() => saveWorkspace(lab)}>
            save the workspace
          </button>{' '}
          and send the file.
        </p>
      )}
    </Dialog>
  );
}
