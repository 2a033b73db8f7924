import { Check, CircleHelp } from 'lucide-react';
import { useMemo } from 'react';
import type { Omission } from '../../formats/builder';
import type { Alternative } from '../../formats/guess/guess';
import type { Reading } from '../../formats/read';
import type { Drawing, Point } from '../../graph/drawing';
import { type Graph, vertexCount, vertices } from '../../graph/graph';
import { describeGraphSize, describeSize, pluralise } from '../../graph/words';
import { list } from '../../trace/sentence';
import { SentenceView } from '../../ui/common/SentenceView';
import { Thumbnail } from '../../ui/common/Thumbnail';
import { useTask } from '../../ui/common/useTask';

/** If more lines than this were left out, their list scrolls, and a count is shown above it. */
const LINES_IN_VIEW = 5;
/** A larger graph gets no thumbnail, because its layout would take too long for a preview. */
const MAX_THUMBNAIL_VERTICES = 400;

/** Lays out a graph in a worker, and shows a thumbnail once the layout is ready. */
export function GraphThumbnail({
  graph,
  stored,
  before,
}: {
  graph: Graph;
  stored?: readonly Point[];
  before?: Drawing;
}) {
  const isSmall = vertexCount(graph) > 0 && vertexCount(graph) <= MAX_THUMBNAIL_VERTICES;
  const { input, output: positions } = useTask(
    'layout',
    useMemo(() => (isSmall ? { graph, stored, before } : undefined), [isSmall, graph, stored, before]),
  );
  return input && positions && <Thumbnail drawing={{ graph: input.graph, positions }} />;
}

/** Lists what was assumed when the text was read, and the lines that added nothing to the graph. */
export function Assumptions({
  warnings,
  leftOut = [],
}: {
  warnings: readonly string[];
  leftOut?: readonly Omission[];
}) {
  return (
    <>
      {warnings
        .filter((warning) => !leftOut.some((omission) => omission.warning === warning))
        .map((warning) => (
          <p key={warning}>{warning}</p>
        ))}
      {leftOut.length > LINES_IN_VIEW && (
        <p className="muted">{leftOut.length < 100 ? leftOut.length : 'Many'} lines were left out:</p>
      )}
      {leftOut.length > 0 && (
        <ul className="left-out" aria-label="Lines left out" tabIndex={0}>
          {leftOut.map(({ line, text, reason }) => (
            <li key={`${line} ${reason}`}>
              <span className="muted">Line {line}</span>
              <code title={text}>{text}</code>
              <span className="muted">left out as {reason}</span>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

export function ReadingPreview({ reading }: { reading: Reading }) {
  const { graph, format, graphCount = 1, check, alternatives } = reading;
  return (
    <>
      <p className={alternatives ? 'guess' : 'good'}>
        {format}, {graphCount > 1 && `${pluralise(graphCount, 'graph')}. The first has `}
        {describeGraphSize(graph)}
        {alternatives && !check && (
          <span className="check">
            <CircleHelp aria-hidden /> a guess
          </span>
        )}
        {check && (
          <span className="check">
            <Check aria-hidden /> {check}
          </span>
        )}
      </p>
      {vertexCount(graph) > 0 && (
        <p className="muted">
          Vertices: <SentenceView sentence={list(vertices(graph))} names={graph.names} inert />
        </p>
      )}
      <Assumptions {...reading} />
    </>
  );
}

export const describeAlternative = ({ description, vertices: n, edges }: Alternative): string =>
  `${description} (${describeSize(n, edges)})`;
