import { describeInterval } from '../algorithms/bounds';
import { type Changes, countChanges } from '../algorithms/critical/find-critical';
import { type Investigation, investigate } from '../algorithms/critical/investigate';
import { graphOfMinor } from '../algorithms/critical/shrink';
import { wellKnown } from '../algorithms/critical/well-known';
import type { Reading } from '../formats/read';
import { edgeCount, vertexCount } from '../graph/graph';
import { formatCount, sizeOf } from '../graph/words';
import { printWarnings } from './files';
import { GRAPH_FLAGS, loadGraph } from './graph-file';
import { numberFlag, parse, UsageError } from './usage';

const FLAGS = { json: { type: 'boolean' }, 'time-limit': { type: 'string' }, ...GRAPH_FLAGS } as const;

const isFinished = ({ critical, shrinking }: Investigation) =>
  countChanges(critical.undecided) === 0 && shrinking?.isMinimal === true;

function asJson({ graph: { names }, guessedAs }: Reading, found: Investigation): string {
  const { lower, upper, critical, shrinking } = found;
  const named = (list: readonly number[]) => list.map((v) => names[v]);
  const byName = ({ vertices, deleted, contracted }: Changes) => ({
    vertices: named(vertices),
    deleted: deleted.map(named),
    contracted: contracted.map(named),
  });
  const minor = shrinking && {
    branchSets: shrinking.branchSets.map(named),
    edges: shrinking.edges,
    minimal: shrinking.isMinimal,
    name: wellKnown(graphOfMinor(shrinking))?.name ?? null,
  };
  return JSON.stringify(
    {
      treewidth: lower === upper ? upper : null,
      ...byName(critical),
      minor: minor ?? null,
      undecided: byName(critical.undecided),
      lower,
      upper,
      guessed: guessedAs !== undefined,
      finished: isFinished(found),
    },
    null,
    2,
  );
}

function asText({ graph, guessedAs }: Reading, found: Investigation): string {
  const interval = describeInterval(found, guessedAs !== undefined);
  const { critical, shrinking } = found;
  const { undecided } = critical;
  if (!shrinking) return `${interval}\nThe treewidth is not known, so every change is undecided.`;

  const spelt = (items: readonly (number | readonly number[])[]) =>
    items
      .map((item) =>
        [item]
          .flat()
          .map((v) => graph.names[v])
          .join(' – '),
      )
      .join(', ');
  const section = (title: string, kind: keyof Changes, total: number) => [
    `${title} lowers it: ${undecided[kind].length > 0 ? 'at least ' : ''}${formatCount(critical[kind].length)} of ${formatCount(total)}`,
    ...(critical[kind].length > 0 ? [`  ${spelt(critical[kind])}`] : []),
    ...(undecided[kind].length > 0 ? [`  undecided: ${spelt(undecided[kind])}`] : []),
  ];
  const minor = graphOfMinor(shrinking);
  const known = wellKnown(minor);
  const title = shrinking.isMinimal
    ? 'A minor-minimal minor of the same treewidth'
    : 'A minor of the same treewidth, which may shrink further';
  return [
    interval,
    '',
    ...section('Removing a vertex', 'vertices', vertexCount(graph)),
    ...section('Deleting an edge', 'deleted', edgeCount(graph)),
    ...section('Contracting an edge', 'contracted', edgeCount(graph)),
    '',
    `${title}: ${known ? `${known.phrase}, with ` : ''}${sizeOf(minor)}`,
    ...shrinking.branchSets.map((set, i) => `  branch set ${i + 1}: ${spelt(set)}`),
    ...(shrinking.edges.length > 0
      ? [`  edges between the sets: ${shrinking.edges.map(([a, b]) => `${a + 1} – ${b + 1}`).join(', ')}`]
      : []),
  ].join('\n');
}

export async function criticalCommand(args: string[]): Promise<number> {
  const { values, positionals } = parse(args, FLAGS);
  if (positionals.length !== 1) throw new UsageError('critical takes one FILE, or - for standard input.');
  const timeLimit = numberFlag(
    'time-limit',
    values['time-limit'] ?? '10',
    'a number of seconds',
    (value) => value >= 0,
  );
  const reading = await loadGraph(positionals[0], values);
  printWarnings(reading.warnings);

  const found = investigate(reading.graph, timeLimit);
  console.log(values.json ? asJson(reading, found) : asText(reading, found));
  if (!isFinished(found))
    printWarnings([
      'The search reached its limit, so some answers are undecided. A larger --time-limit may decide them.',
    ]);
  return 0;
}
