import { type Graph, vertexCount } from '../../graph/graph';
import { mark, type Mark } from '../../trace/marks';
import type { Recorder } from '../../trace/recorder';
import { list, name, say, type Sentence, singularOrPlural } from '../../trace/sentence';
import type { Phase } from '../../trace/step';
import type { Equation } from '../../trace/table';
import { type SolvedForest, solveForest } from './on-tree';

const UPWARDS: Phase = {
  name: 'Values',
  shows: 'rows',
  title: 'Two values for each vertex',
  strip: 'none',
  stripTitle: '',
  showsWeights: true,
  terms: {
    current: 'current vertex',
    touched: 'its child',
    label: 'weight',
    tag: 'with | without',
  },
};

/** A longer sum ends in "…". */
const MAX_TERMS = 4;
/** In a larger forest, only the vertices that a step is about have their values beside them. */
const MAX_TAGGED_VERTICES = 30;

/** The two recurrences at v, with a term for each child. */
function equationsAt({ units, children, withVertex, withoutVertex }: SolvedForest, v: number): Equation[] {
  const { format, formatTerm } = units;
  const shown = children[v].slice(0, children[v].length > MAX_TERMS ? MAX_TERMS - 1 : MAX_TERMS);
  const more = shown.length < children[v].length ? ' + …' : '';
  if (shown.length === 0)
    return [
      { formula: say`with(${name(v)}) = weight(${name(v)})`, numbers: format(withVertex[v]) },
      { formula: say`without(${name(v)})`, numbers: '0' },
    ];
  const withouts = shown.flatMap((child) => say` + without(${name(child)})`);
  const maxima = shown.flatMap(
    (child, i) => say`${i > 0 ? ' + ' : ''}max(with(${name(child)}), without(${name(child)}))`,
  );
  const added = shown.map((child) => formatTerm(withoutVertex[child]));
  const compared = shown.map((child) => `max(${format(withVertex[child])}, ${format(withoutVertex[child])})`);
  return [
    {
      formula: say`with(${name(v)}) = weight(${name(v)})${withouts}${more}`,
      numbers: `${format(units.ofVertex[v])} + ${added.join(' + ')}${more} = ${format(withVertex[v])}`,
    },
    {
      formula: say`without(${name(v)}) = ${maxima}${more}`,
      numbers: `${compared.join(' + ')}${more} = ${format(withoutVertex[v])}`,
    },
  ];
}

function describeValues({ units, children, withVertex, withoutVertex }: SolvedForest, v: number): Sentence {
  const below = children[v];
  const [withText, withoutText] = [withVertex[v], withoutVertex[v]].map(units.format);
  if (below.length === 0)
    return say`${name(v)} has no children. With ${name(v)}, the set has weight ${withText}. Without ${name(v)}, the set is empty and has weight 0.`;
  return say`With ${name(v)} in the set, its ${singularOrPlural(below, 'child', 'children')} ${list(below)} must stay out, and the best weight is ${withText}. Without ${name(v)}, ${singularOrPlural(below, 'the', 'each')} child takes the larger of its two values, which gives ${withoutText}.`;
}

function describeChoice(solved: SolvedForest, v: number): Sentence {
  const { units, parents, withVertex, withoutVertex, isChosen } = solved;
  const parent = parents[v];
  if (isChosen[parent])
    return say`${name(v)} must stay out of the set, because its parent ${name(parent)} is in the set.`;
  const freedom =
    parent < 0
      ? say`${name(v)} is a root, so we are free to choose.`
      : say`The parent of ${name(v)} is not in the set, so we are free to choose.`;
  const [withText, withoutText] = [withVertex[v], withoutVertex[v]].map(units.format);
  if (withText === withoutText)
    return say`${freedom} Both values are ${withText}, so either choice is best. We leave ${name(v)} out.`;
  return say`${freedom} The best weight is ${withText} with ${name(v)} and ${withoutText} without it, so ${name(v)} ${isChosen[v] ? 'goes into' : 'stays out of'} the set.`;
}

export function narrateOnTree(graph: Graph, recorder: Recorder): void {
  const n = vertexCount(graph);
  // The marks of each step list many vertices. This throws at once if the run would be too large to record.
  recorder.spend(n * (200 + n / 2));
  const solved = solveForest(graph);
  const { units, roots, children, order, withVertex, withoutVertex, isChosen } = solved;
  const rows = order.map((vertex) => ({
    vertex,
    values: [units.ofVertex[vertex], withVertex[vertex], withoutVertex[vertex]].map(units.format),
  }));
  /**
   * Marks for the table with its first `filled` rows, and for the values on the graph (in a large forest, only at
   * `about`).
   */
  const showValues = (filled: number, about: readonly number[], equations: Equation[] = []): Mark[] => {
    const tagged =
      n <= MAX_TAGGED_VERTICES ? order.slice(0, filled).reverse() : about.slice(0, MAX_TAGGED_VERTICES);
    const texts = tagged.map((v) => `${units.format(withVertex[v])} | ${units.format(withoutVertex[v])}`);
    return [
      { kind: 'subtree-values', rows, filled, equations },
      { kind: 'tags', vertices: tagged, texts },
      { kind: 'row', title: 'From the leaves to the root', vertices: order },
    ];
  };

  recorder.phase(UPWARDS);
  recorder.step({
    line: 'begin',
    sentence: say`We look for an independent set of the largest weight${graph.weights ? '' : ', where every vertex has weight 1'}. We take ${list(roots)} as the ${singularOrPlural(roots, 'root', 'roots')}. Each vertex gets two values: the best weight in its subtree with it, and without it.`,
    marks: showValues(0, []),
  });
  const sizes: number[] = [];
  order.forEach((v, turn) => {
    sizes[v] = children[v].reduce((sum, child) => sum + sizes[child], 1);
    recorder.iteration();
    recorder.step({
      line: children[v].length > 0 ? 'inner' : 'leaf',
      sentence: describeValues(solved, v),
      marks: [
        { kind: 'region', vertices: order.slice(turn + 1 - sizes[v], turn + 1), term: 'its subtree' },
        mark('touched', children[v]),
        mark('current', [v]),
        ...showValues(turn + 1, [v, ...children[v]], equationsAt(solved, v)),
      ],
    });
  });

  const best = units.format(solved.best);
  const [root] = roots;
  const atRoot: Equation = {
    formula: say`best = max(with(${name(root)}), without(${name(root)}))`,
    numbers: `max(${units.format(withVertex[root])}, ${units.format(withoutVertex[root])}) = ${best}`,
  };
  const equations = roots.length === 1 ? [atRoot] : [];
  recorder.phase({ ...UPWARDS, name: 'Trace back' });
  recorder.iteration();
  recorder.step({
    line: 'answer',
    sentence:
      roots.length === 1
        ? say`The subtree of the root ${name(root)} is the whole tree. So the larger of its two values, ${best}, is the largest weight of an independent set.`
        : say`Each root gives the larger of its two values. Their sum, ${best}, is the largest weight of an independent set.`,
    marks: [mark('current', roots), ...showValues(n, roots, equations)],
  });
  const chosen: number[] = [];
  const downwards = [...roots];
  for (const v of downwards) {
    downwards.push(...children[v]);
    if (isChosen[v]) chosen.push(v);
    recorder.iteration();
    recorder.step({
      line: 'trace',
      sentence: describeChoice(solved, v),
      marks: [mark('current', [v]), mark('solution', [...chosen]), ...showValues(n, [v])],
    });
  }
  recorder.iteration();
  recorder.step({
    line: 'trace',
    sentence: say`${chosen.length > 0 ? 'The marked vertices form an independent set' : 'The empty set is an independent set'} of weight ${best}, and no independent set weighs more.${units.caveat}`,
    marks: [mark('solution', chosen), ...showValues(n, roots, equations)],
  });
}
