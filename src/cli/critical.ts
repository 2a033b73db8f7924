import { describeInterval } from '../algorithms/bounds';
import { countChanges, type GraphChanges } from '../algorithms/critical/find-critical';
import { investigate, type Investigation } from '../algorithms/critical/investigate';
import { graphOfMinor } from '../algorithms/critical/shrink';
import { findWellKnownGraph } from '../algorithms/critical/well-known';
import type { Reading } from '../formats/read';
import { edgeCount, vertexCount } from '../graph/graph';
import { describeGraphSize, formatCount } from '../graph/words';
import { printWarnings } from './files';
import { GRAPH_FLAGS, loadGraph } from './graph-file';
import { numberFlag, parseFlags, UsageError } from './usage';

const FLAGS = { json: { type: 'boolean' }, 'time-limit': { type: 'string' }, ...GRAPH_FLAGS } as const;

const isFinished = ({ critical, shrinking }: Investigation) =>
  countChanges(critical.undecided) === 0 && shrinking?.isMinimal === true;

function asJson({ graph: { names }, guessedAs }: Reading, investigation: Investigation): string {
  const { lower, upper, critical, shrinking } = investigation;
  const toNames = (list: readonly number[]) => list.map((v) => names[v]);
  const changesByName = ({ vertices, deleted, contracted }: GraphChanges) => ({
    vertices: toNames(vertices),
    deleted: deleted.map(toNames),
    contracted: contracted.map(toNames),
  });
  const minor = shrinking && {
    branchSets: shrinking.branchSets.map(toNames),
    edges: shrinking.edges,
    minimal: shrinking.isMinimal,
    name: findWellKnownGraph(graphOfMinor(shrinking))?.name ?? null,
  };
  return JSON.stringify(
    {
      treewidth: lower === upper ? upper : null,
      ...changesByName(critical),
      minor: minor ?? null,
      undecided: changesByName(critical.undecided),
      lower,
      upper,
      guessed: guessedAs !== undefined,
      finished: isFinished(investigation),
    },
    null,
    2,
  );
}

function asText({ graph, guessedAs }: Reading, investigation: Investigation): string {
  const interval = describeInterval(investigation, guessedAs !== undefined);
  const { critical, shrinking } = investigation;
  const { undecided } = critical;
  if (!shrinking) return `${interval}\nThe treewidth is not known, so every change is undecided.`;

  const formatItems = (items: readonly (number | readonly number[])[]) =>
    items
      .map((item) =>
        [item]
          .flat()
          .map((v) => graph.names[v])
          .join(' – '),
      )
      .join(', ');
  const section = (title: string, kind: keyof GraphChanges, total: number) => {
    const count = critical[kind].length;
    const hasUndecided = undecided[kind].length > 0;
    return [
      `${title} lowers it: ${hasUndecided ? 'at least ' : ''}${formatCount(count)} of ${formatCount(total)}`,
      ...(count > 0 ? [`  ${formatItems(critical[kind])}`] : []),
      ...(hasUndecided ? [`  undecided: ${formatItems(undecided[kind])}`] : []),
    ];
  };
  const minor = graphOfMinor(shrinking);
  const known = findWellKnownGraph(minor);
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
    `${title}: ${known ? `${known.phrase}, with ` : ''}${describeGraphSize(minor)}`,
    ...shrinking.branchSets.map((set, i) => `  branch set ${i + 1}: ${formatItems(set)}`),
    ...(shrinking.edges.length > 0
      ? [`  edges between the sets: ${shrinking.edges.map(([a, b]) => `${a + 1} – ${b + 1}`).join(', ')}`]
      : []),
  ].join('\n');
}

export async function criticalCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, FLAGS);
  if (positionals.length !== 1) throw new UsageError('critical takes one FILE, or - for standard input.');
  const timeLimit = numberFlag(
    'time-limit',
    values['time-limit'] ?? '10',
    'a number of seconds',
    (value) => value >= 0,
  );
  const reading = await loadGraph(positionals[0], values);
  printWarnings(reading.warnings);

  const investigation = investigate(reading.graph, timeLimit);
  console.log(values.json ? asJson(reading, investigation) : asText(reading, investigation));
  if (!isFinished(investigation))
    printWarnings([
      'The search reached its limit, so some answers are undecided. A larger --time-limit may decide them.',
    ]);
  return 0;
}
