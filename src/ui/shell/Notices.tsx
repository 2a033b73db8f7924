import { CircleAlert, Info, LoaderCircle, RefreshCw, TriangleAlert, X } from 'lucide-react';
import { dismiss, type Notice } from '../../lab/notices';
import { cancelOperation, type Operation, progressOf } from '../../lab/operations';
import { IconButton } from '../common/IconButton';
import { useLab, useSelect } from '../context';

const ICONS = {
  error: CircleAlert,
  warning: TriangleAlert,
  info: Info,
  news: RefreshCw,
  busy: LoaderCircle,
};

function NoticeCard({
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

function OperationCard({ operation }: { operation: Operation }) {
  const lab = useLab();
  const progress = useSelect((state) => progressOf(state, operation));
  const actions = [{ label: 'Cancel', run: () => cancelOperation(lab, operation.topic) }];
  return (
    <NoticeCard
      topic={operation.topic}
      kind="busy"
      title={operation.busy}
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
        <NoticeCard key={`${notice.topic} ${notice.kind}`} {...notice} />
      ))}
      {operations.map((operation) => (
        <OperationCard key={operation.topic} operation={operation} />
      ))}
    </div>
  );
}
