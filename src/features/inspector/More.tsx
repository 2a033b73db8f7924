import { formatCount } from '../../graph/words';

export const PAGE = 20;

export function More({
  shown,
  count,
  onMore,
}: {
  shown: number;
  count: number;
  onMore: (shown: number) => void;
}) {
  return (
    shown < count && (
      <button type="button" className="link" onClick={() => onMore(4 * shown)}>
        Show more of the {formatCount(count)}
      </button>
    )
  );
}
