import { TriangleAlert } from 'lucide-react';
import { memo } from 'react';
import { describeBound } from '../../algorithms/bounds';
import { findingOf } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import { edgeCount, vertexCount } from '../../graph/graph';
import { formatCount } from '../../graph/words';
import { useLab } from '../../ui/context';
import {
  type Column,
  directionOf,
  formatFigure,
  formatMean,
  formatRange,
  type Sample,
  sampleOf,
} from './measures';
import { openRun } from './open-run';
import { type ExperimentRow, failureOf, gapOfRow } from './row';
import { areComparable, distancesToBest } from './summary';

interface CellValueProps {
  readonly row: ExperimentRow;
  readonly column: Column;
  readonly sample: Sample;
  readonly isBest: boolean;
}

/**
 * The number in a cell. A click opens the run with the best seed. For the maximum over start vertices, it opens the
 * worst seed and start vertex. The mean over start vertices belongs to no single run, so it is no button.
 */
function CellValue({ row, column, sample, isBest }: CellValueProps) {
  const lab = useLab();
  const { id, measure } = column;
  const { name, bound } = algorithmById(id);
  const { runs, isCutShort } = sample;
  const figure = measure === 'max' || directionOf(column) < 0 ? sample.max : sample.min;
  const { seed, result } = runs.find((run) => run.figure === figure) ?? runs[0];
  const start = measure === 'max' ? findingOf(result, 'starts')?.widths.indexOf(figure) : undefined;
  const range = formatRange(sample, measure);
  const text = formatMean(sample, measure);
  const singleValue = measure === 'value' ? describeBound(result) : text;
  const value = range ? `${text} on average, ${range}` : singleValue;
  const label = `${name} on ${row.name}: ${value}`;
  const bySeed = range ? runs.map((run) => `Seed ${run.seed}: ${formatFigure(run.figure, measure)}`) : [];
  const cellProps = {
    className: isBest ? `cell-value best ${bound}` : 'cell-value',
    title: [`${label}${isCutShort ? ', so far' : ''}`, ...bySeed].join('\n'),
    children: (
      <>
        {isCutShort && '*'}
        {text}
        {range && <span className="range"> {range}</span>}
      </>
    ),
  };
  if (measure === 'mean') return <span {...cellProps} />;
  return (
    <button
      type="button"
      aria-label={measure === 'value' ? label : undefined}
      onClick={() => void openRun(lab, row, { seed, result, start })}
      {...cellProps}
    />
  );
}

interface Props {
  readonly row: ExperimentRow;
  readonly index: number;
  readonly ids: readonly string[];
  readonly columns: readonly Column[];
  /** The algorithms that have figures from the paper. Every row keeps room for those, so that the numbers line up. */
  readonly publishedIds: readonly string[];
  readonly showsGap: boolean;
}

function Cells({ row, columns, publishedIds }: Omit<Props, 'index' | 'ids' | 'showsGap'>) {
  const filled = columns.flatMap((column) => {
    const sample = sampleOf(row, column);
    return sample ? { column, sample } : [];
  });
  return columns.map((column) => {
    const key = `${column.id} ${column.measure}`;
    const failure = failureOf(row, column.id);
    if (failure)
      return (
        <td key={key} className="bad" title={failure}>
          failed
        </td>
      );
    const comparable = filled.filter((other) => areComparable(column, other.column));
    const position = comparable.findIndex((other) => other.column === column);
    const distances = distancesToBest(
      comparable.map(({ sample }) => sample.mean),
      directionOf(column),
    );
    const published = row.published?.[column.id];
    return (
      <td key={key}>
        {position >= 0 && (
          <CellValue
            {...{ row, column }}
            sample={comparable[position].sample}
            isBest={distances[position] === 0}
          />
        )}
        {publishedIds.includes(column.id) && (
          <small title="In the paper">{published !== undefined && `(${published})`}</small>
        )}
      </td>
    );
  });
}

export const TableRow = memo(function TableRow({ row, index, ids, columns, publishedIds, showsGap }: Props) {
  const { name, graph, error, isGuessed, warnings = [] } = row;
  const gap = gapOfRow(row, ids);
  const closedGapText = isGuessed ? '0, read by a guess' : 'proved';
  return (
    <tr aria-rowindex={index + 3}>
      <th scope="row" title={[name, ...warnings].join('\n')}>
        <span className="graph-name">
          {warnings.length > 0 && (
            <TriangleAlert role="img" aria-hidden={false} aria-label={warnings.join(' ')} />
          )}
          {name}
        </span>
      </th>
      {error ? (
        <td className="bad problem" colSpan={columns.length + (showsGap ? 3 : 2)} title={error}>
          {error}
        </td>
      ) : (
        <>
          <td className="muted sizes">{graph && formatCount(vertexCount(graph))}</td>
          <td className="muted sizes">{graph && formatCount(edgeCount(graph))}</td>
          <Cells {...{ row, columns, publishedIds }} />
          {showsGap && (
            <td className={gap === 0 && !isGuessed ? 'good' : undefined}>
              {gap === 0 ? closedGapText : gap && formatCount(gap)}
            </td>
          )}
        </>
      )}
    </tr>
  );
});
