import { CircleAlert, CircleCheck, LoaderCircle, RefreshCw, TriangleAlert, X } from 'lucide-react';
import { dismiss, useNotices } from '../../state/notices';
import { IconButton } from '../common/IconButton';

const ICONS = {
  error: CircleAlert,
  warning: TriangleAlert,
  info: CircleCheck,
  news: RefreshCw,
  busy: LoaderCircle,
};

export function Notices() {
  const { notices } = useNotices();
  return (
    <div className="notices" aria-live="polite">
      {notices.map(({ topic, kind, title, details = [], action }) => {
        const Icon = ICONS[kind];
        return (
          <div
            key={`${topic} ${kind}`}
            className={`notice ${kind}`}
            role={kind === 'error' ? 'alert' : undefined}
          >
            <Icon className={kind === 'busy' ? 'spinner' : undefined} aria-hidden />
            <div>
              <strong>{title}</strong>
              {details.map((detail, i) => (
                <p key={i}>{detail}</p>
              ))}
            </div>
            {action && (
              <button type="button" className="button" onClick={action.run}>
                {action.label}
              </button>
            )}
            {kind !== 'busy' && <IconButton icon={X} label="Dismiss" onClick={() => dismiss(topic)} />}
          </div>
        );
      })}
    </div>
  );
}
