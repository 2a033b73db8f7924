import { TriangleAlert } from 'lucide-react';
import { memo } from 'react';
import { describeBound, formatDuration, type Interval } from '../../algorithms/bounds';
import { fillCountOf, findingOf, type Result } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import { edgeCount, vertexCount } from '../../graph/graph';
import { formatCount, formatLarge } from '../../graph/words';
import { useLab } from '../../ui/context';
import { openCell } from './open-cell';
import { gapOfRow, intervalOfRow, type Row } from './row';

export const MEASURES = { value: 'Bound', ms: 'Time', fill: 'Fill', tables: 'Tables' };
export type Measure = keyof typeof MEASURES;

export const figureOf = (result: Result | undefined, measure: Measure): number | undefined =>
  measure === 'fill'
    ? fillCountOf(result)
    : measure === 'tables'
      ? Number(findingOf(result, 'tables')?.size) || undefined
      : result?.[measure];

interface Props {
  readonly row: Row;
  readonly index: number;
  readonly ids: readonly string[];
  readonly measure: Measure;
  /** Whether any row has figures from the paper, for which all rows then keep room. */
  readonly hasPublished: boolean;
}

function Cell({
  row,
  id,
  measure,
  interval,
  hasPublished,
}: Omit<Props, 'index' | 'ids'> & { id: string; interval?: Interval }) {
  const lab = useLab();
  const result = row.results[id];
  const figure = figureOf(result, measure);
  const published = measure === 'value' ? row.published?.[id] : undefined;
  const { name, bound } = algorithmById(id);
  const beside = hasPublished && measure === 'value' && (
    <small title="In the paper">{published !== undefined && `(${published})`}</small>
  );
  if (row.failures[id])
    return (
      <td className="bad" title={row.failures[id]}>
        failed
      </td>
    );
  if (!result || figure === undefined) return <td>{beside}</td>;
  const isBest = measure === 'value' && result.value === interval?.[bound];
  const label = `${name} on ${row.name}: ${describeBound(result)}`;
  return (
    <td>
      <button
        type="button"
        className={isBest ? `best ${bound}` : undefined}
        aria-label={measure === 'value' ? label : undefined}
        title={`${label}${result.finished ? '' : ', so far'}`}
        onClick={() => void openCell(lab, row, id)}
      >
        {result.finished ? '' : '*'}
        {measure === 'ms'
          ? formatDuration(figure)
          : measure === 'tables'
            ? formatLarge(findingOf(result, 'tables')?.size ?? '')
            : formatCount(figure)}
      </button>
      {beside}
    </td>
  );
}

export const TableRow = memo(function TableRow({ row, index, ids, measure, hasPublished }: Props) {
  const { name, graph, error, isGuessed, warnings = [] } = row;
  const interval = intervalOfRow(row, ids);
  const gap = gapOfRow(row, ids);
  return (
    <tr aria-rowindex={index + 3}>
      <th scope="row" title={[name, ...warnings].join('\n')}>
        {warnings.length > 0 && (
          <TriangleAlert role="img" aria-hidden={false} aria-label={warnings.join(' ')} />
        )}
        {name}
      </th>
      {error ? (
        <td className="bad problem" colSpan={ids.length + 3} title={error}>
          {error}
        </td>
      ) : (
        <>
          <td className="muted">{graph && formatCount(vertexCount(graph))}</td>
          <td className="muted">{graph && formatCount(edgeCount(graph))}</td>
          {ids.map((id) => (
            <Cell key={id} {...{ row, id, measure, interval, hasPublished }} />
          ))}
          <td className={gap === 0 && !isGuessed ? 'good' : undefined}>
            {gap === 0 ? (isGuessed ? '0, read by a guess' : 'proved') : gap && formatCount(gap)}
          </td>
        </>
      )}
    </tr>
  );
});
