import { CircleAlert, CircleCheck, LoaderCircle, RefreshCw, TriangleAlert, X } from 'lucide-react';
import { cancelOperation, type Operation, dismiss, type Notice, progressOf } from '../../lab/notices';
import { IconButton } from '../common/IconButton';
import { useLab, useSelect } from '../context';

const ICONS = {
  error: CircleAlert,
  warning: TriangleAlert,
  info: CircleCheck,
  news: RefreshCw,
  busy: LoaderCircle,
};

function Card({
  topic,
  kind,
  title,
  details = [],
  actions = [],
}: Omit<Notice, 'kind'> & { kind: keyof typeof ICONS }) {
  const lab = useLab();
  const Icon = ICONS[kind];
  const buttons = actions.map(({ label, run }) => (
    <button key={label} type="button" className="button" onClick={run}>
      {label}
    </button>
  ));
  return (
    <div className={`notice ${kind}`} role={kind === 'error' ? 'alert' : undefined}>
      <Icon className={kind === 'busy' ? 'spinner' : undefined} aria-hidden />
      <div>
        <strong>{title}</strong>
        {details.map((detail, i) => (
          <p key={i}>{detail}</p>
        ))}
        {buttons.length > 1 && <div className="row">{buttons}</div>}
      </div>
      {buttons.length === 1 && buttons}
      {kind !== 'busy' && <IconButton icon={X} label="Dismiss" onClick={() => dismiss(lab, topic)} />}
    </div>
  );
}

function Busy({ one }: { one: Operation }) {
  const lab = useLab();
  const progress = useSelect((state) => progressOf(state, one));
  const actions = [{ label: 'Cancel', run: () => cancelOperation(lab, one.topic) }];
  return (
    <Card
      topic={one.topic}
      kind="busy"
      title={one.busy}
      details={progress ? [progress] : []}
      actions={actions}
    />
  );
}

export function Notices() {
  const notices = useSelect((state) => state.notices);
  const operations = useSelect((state) => state.operations);
  return (
    <div className="notices" aria-live="polite">
      {notices.map((notice) => (
        <Card key={`${notice.topic} ${notice.kind}`} {...notice} />
      ))}
      {operations.map((one) => (
        <Busy key={one.topic} one={one} />
      ))}
    </div>
  );
}
