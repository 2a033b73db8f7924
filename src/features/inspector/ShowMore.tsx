import { formatCount } from '../../graph/words';

/** A table starts with this many rows. Each click on "Show more" shows four times as many. */
export const INITIAL_ROWS = 20;

export function ShowMore({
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
