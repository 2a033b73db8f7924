import { type Graph, invert, vertexCount, vertices } from '../../graph/graph';
import { markCurrent } from '../../trace/marks';
import { name as named, say } from '../../trace/sentence';
import type { Algorithm } from '../algorithm';
import { measureOrdering } from '../elimination/measure';
import { createMeasurer } from '../elimination/measurer';
import { ELIMINATION, ELIMINATION_CODE, HOW_TO_ELIMINATE, narrateElimination } from '../elimination/narrate';
import { findingOf, type Outcome } from '../outcome';
import { DEFAULT_OPTIONS, TIE_PARAMS, type TieParam } from '../params';
import { renumberByPreference, type Ties, tiesForStart } from '../ties';
import { narrateNumbering, numberingCode, type SearchStyle } from './narrate';
import type { Observer, Search } from './search';

interface SearchDefinition extends SearchStyle {
  readonly id: string;
  readonly title: string;
  readonly search: Search;
}

/** Runs the search on the graph renumbered by the tie rule, and translates the vertices back. */
function withPreference(search: Search, graph: Graph, ties: Ties): ReturnType<Search> {
  const { ranked, original } = renumberByPreference(graph, ties);
  const rank = invert(original);
  const orderFrom = search(ranked);
  if (ranked === graph) return orderFrom;
  const restore = (v: number) => original[v];
  return (start, observe) => {
    const translated: Observer | undefined =
      observe && ((u, raised) => observe(restore(u), raised.map(restore)));
    return orderFrom(rank[start], translated).map(restore);
  };
}

/** Under the rule `shuffled`, each start vertex needs its own renumbering. Under the other rules, all share one. */
const withTies = (search: Search, graph: Graph, ties: Ties): ReturnType<Search> =>
  ties.ties === 'shuffled'
    ? (start, observe) => withPreference(search, graph, tiesForStart(ties, start))(start, observe)
    : withPreference(search, graph, ties);

/**
 * Makes an algorithm from a search. It numbers the vertices from each start vertex, and keeps the narrowest ordering.
 */
export function defineSearch(definition: SearchDefinition): Algorithm<'start' | TieParam> {
  const { id, name, title, search } = definition;
  return {
    id,
    name,
    title,
    bound: 'upper',
    kind: 'search',
    takes: ['start', ...TIE_PARAMS],
    code: [numberingCode(definition), ELIMINATION_CODE],

    solve(graph, options, { report }) {
      const orderFrom = withTies(search, graph, options);
      const starts =
        options.start === undefined ? vertices(graph).slice(...(options.starts ?? [])) : [options.start];
      const measure =
        starts.length > 1
          ? createMeasurer(graph)
          : (ordering: Int32Array) => measureOrdering(graph, ordering);
      const widths: number[] = [];
      let best: { value: number; fill: number; ordering: Int32Array; start?: number } = {
        value: -1,
        fill: 0,
        ordering: new Int32Array(),
      };
      const outcome = (finished: boolean): Outcome => {
        const { value, ordering, fill, start } = best;
        return {
          value,
          finished,
          findings: [
            { kind: 'ordering', ordering, fill },
            { kind: 'starts', start, widths: [...widths] },
          ],
        };
      };
      for (const start of starts) {
        const ordering = orderFrom(start);
        const { width, fill } = measure(ordering);
        if (widths.length === 0 || width < best.value) best = { value: width, fill, start, ordering };
        widths.push(width);
        report(() => outcome(false), widths.length / starts.length);
      }
      return outcome(true);
    },

    basis: (options) => (options.start === undefined ? id : undefined),

    narrate(graph, options, recorder, basis) {
      const orderFrom = withTies(search, graph, options);
      const start = options.start ?? findingOf(basis, 'starts')?.start ?? 0;
      const ordering = orderFrom(start);
      const { fill } = measureOrdering(graph, ordering);
      recorder.expectFill(fill);
      orderFrom(
        start,
        narrateNumbering(graph, recorder, { ...definition, ties: tiesForStart(options, start), start, fill }),
      );
      recorder.phase(ELIMINATION);
      recorder.step({
        line: 'eliminate',
        sentence: say`Every vertex has its position. Now the vertices are eliminated, starting with ${named(ordering[0])} at position 1. ${HOW_TO_ELIMINATE}`,
        changes: [
          { kind: 'reset-labels', to: 'none' },
          { kind: 'status', vertices: vertices(graph), status: 'open' },
        ],
        marks: [markCurrent(ordering[0])],
      });

      narrateElimination(graph, ordering, recorder);
    },
  };
}

/** The ordering that a search gives from one start vertex. Ties go to the lowest vertex. */
export function searchOnce(algorithm: Algorithm, graph: Graph, start: number): Int32Array {
  const options = { ...DEFAULT_OPTIONS, start: vertexCount(graph) > 0 ? start : undefined };
  return (
    findingOf(algorithm.solve(graph, options, { report() {} }), 'ordering')?.ordering ?? new Int32Array()
  );
}
