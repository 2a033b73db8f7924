import type { Drawing } from '../../graph/drawing';
import {
  adjacent,
  type Edge,
  edgeCount,
  edges,
  type Graph,
  neighbours,
  vertexCount,
  withoutEdges,
} from '../../graph/graph';
import { mix, type Palette } from '../../picture/palette';
import type { Role } from '../../picture/roles';
import type { Curve, LegendEntry, Pen, Shape } from '../../picture/shapes';
import { absentEdgesOf, currentOf, markOf, marksOf, playing } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';
import { changeLooks, questionMarks } from './changed-edges';
import type { Router } from './routes';
import { penFor, type Tone } from './sizes';

/** Beyond this many, edges of one kind are drawn as a batch: straight, and without transitions. */
const MOST_SINGLE_EDGES = 900;

const MOST_PATHS = 60;
const MOST_AROUND_H = 20;

/** Of more lines than this, a drawing has an even sample: all of them would take seconds, and show no more. */
const MOST_LINES = 12_000;

const strideFor = (count: number) => Math.max(1, Math.ceil(count / MOST_LINES));
const sampleOf = (list: Edge[]) =>
  list.length > MOST_LINES ? list.filter((_, i) => i % strideFor(list.length) === 0) : list;

const edgeLists = new WeakMap<Graph, Edge[]>();

function edgesOf(graph: Graph): Edge[] {
  const list = edgeLists.get(graph) ?? edges(graph, strideFor(edgeCount(graph)));
  edgeLists.set(graph, list);
  return list;
}

/** The edges between the vertices on show. Of those that contractions have laid on top of each other, one is kept. */
function edgesAmong(graph: Graph, { isShown, hosts }: Showing): Edge[] {
  const found = new Map<number, Edge>();
  for (let v = 0; v < hosts.length; v++) {
    if (!isShown[hosts[v]]) continue;
    for (const w of neighbours(graph, v)) {
      if (w < v || hosts[v] === hosts[w] || !isShown[hosts[w]]) continue;
      const pair = Math.min(hosts[v], hosts[w]) * hosts.length + Math.max(hosts[v], hosts[w]);
      if (!found.has(pair)) found.set(pair, [v, w]);
    }
  }
  return [...found.values()];
}

/** The pairs within the cliques that the graph does not join. */
function addedByCliques(graph: Graph, cliques: readonly (readonly number[])[]): Edge[] {
  const added = new Map<number, Edge>();
  for (const clique of cliques) {
    if (added.size > 20 * MOST_LINES) break;
    for (const v of clique) {
      for (const w of clique)
        if (v < w && !adjacent(graph, v, w)) added.set(v * vertexCount(graph) + w, [v, w]);
    }
  }
  return [...added.values()];
}

/** Which vertices are in a picture that hides some, and which vertex each has been contracted into. */
interface Showing {
  readonly isShown: readonly boolean[];
  readonly hosts: readonly number[];
  /** The most edges that it can have. */
  readonly edgeCount: number;
}

interface Setting {
  readonly showing?: Showing;
  readonly drawing: Drawing;
  readonly frame?: Frame;
  readonly roles: readonly Role[];
  readonly palette: Palette;
  readonly route: Router;
  readonly unit: number;
}

/** All lines of the graph picture: its edges, the fill, and what the step lights on top of them. */
export function edgeShapes({ drawing, frame, roles, palette, route, unit, showing }: Setting): {
  shapes: Shape[];
  legend: LegendEntry[];
  /** The tone in which all edges can lie under these lines, unless some must not show. */
  base?: Tone;
} {
  const { graph, positions } = drawing;
  const current = currentOf(frame);
  const touched = playing(frame, 'touched');
  const witness = playing(frame, 'witness');
  const paths = markOf(frame, 'paths')?.paths;
  const newFill = markOf(frame, 'new-fill')?.edges;
  const cliques = markOf(frame, 'cliques');
  const marked = markOf(frame, 'edges');
  const isSplit = markOf(frame, 'components') !== undefined;
  const shapes: Shape[] = [];
  const legend: LegendEntry[] = [];
  const explain = (text: string, stroke: string, dashed = false) =>
    legend.push({ text, sample: { kind: 'line', stroke, line: 2.4, dashed } });

  const onShow = (list: readonly Edge[]) =>
    showing
      ? list.filter(([v, w]) => showing.isShown[showing.hosts[v]] && showing.isShown[showing.hosts[w]])
      : list;
  const draw = (kind: string, all: readonly Edge[], pen: Pen & Partial<Curve>, among = all.length) => {
    const list = onShow(all);
    if (among <= MOST_SINGLE_EDGES) {
      for (const edge of list) {
        const subject = ['edge', 'fill', 'delete'].includes(kind)
          ? ({ kind: 'edge', edge } as const)
          : undefined;
        shapes.push({
          ...pen,
          kind: 'curve',
          key: `${kind} ${edge[0]} ${edge[1]}`,
          points: route(...edge),
          subject,
        });
      }
    } else if (list.length > 0) {
      const ends: number[] = [];
      for (const [v, w] of list) ends.push(positions[v].x, positions[v].y, positions[w].x, positions[w].y);
      shapes.push({
        kind: 'segments',
        key: `${kind} ${pen.stroke}`,
        ends,
        stroke: pen.stroke,
        line: pen.line,
        layer: pen.layer,
        isHeld: pen.isHeld,
        dashed: pen.dashed && list.length <= 3000,
      });
    }
  };

  const added = addedByCliques(graph, cliques?.sets ?? []);
  // What a contraction adds are the old edges, which have moved.
  const isMerged = Boolean(frame?.merges.length);
  const fill = isMerged ? [] : (frame?.fill.flatMap(onShow) ?? []);
  const listed = showing && showing.edgeCount <= MOST_LINES ? edgesAmong(graph, showing) : undefined;
  const ownCount = listed?.length ?? edgeCount(graph);
  const lines = ownCount + fill.length + added.length;
  const { line } = penFor(graph, lines, palette.fill, 'full', palette);
  const hasSpotlight = paths !== undefined || witness !== undefined || touched !== undefined;

  const isGone = (v: number) =>
    roles[v] === 'removed' ||
    roles[v] === 'outside' ||
    roles[v] === 'numbered' ||
    (isSplit && roles[v] === 'separator');
  const isPale = ([v, w]: Edge) => isGone(v) || isGone(w);
  const changed = marksOf(frame, 'changed-edges');
  // An edge must not show through the gaps of the dashes that mark its deletion.
  const omitted = [
    ...absentEdgesOf(frame),
    ...changed.flatMap((one) => (one.change === 'delete' ? one.edges : [])),
  ];
  const families = [
    {
      kind: 'edge',
      list: (frame?.phase.directed && graph.arcs) || withoutEdges(listed ?? edgesOf(graph), omitted),
      colour: palette.edge,
      among: ownCount,
      dashed: false,
    },
    { kind: 'fill', list: sampleOf([...fill, ...added]), colour: palette.fill, among: lines, dashed: true },
  ];
  // In a larger graph, H would be lost among the other edges, however pale.
  const isAlone =
    cliques !== undefined && markOf(frame, 'scope') !== undefined && vertexCount(graph) > MOST_AROUND_H;
  const isLeftOut = (edge: Edge) => isAlone && edge.some((v) => roles[v] === 'outside');
  const fresh = new Set(newFill);
  // Two dashed lines on top of each other would read as a mess of both colours.
  const pairKey = (v: number, w: number) => Math.min(v, w) * positions.length + Math.max(v, w);
  const routes = paths?.slice(0, MOST_PATHS) ?? touched?.map((w) => [current ?? w, w]) ?? [];
  const overdrawn = new Set(routes.flatMap((path) => path.slice(1).map((w, i) => pairKey(path[i], w))));
  const isOverdrawn = ([v, w]: Edge) => overdrawn.has(pairKey(v, w));
  // In the middle of a run the base stays faded, since changing it takes Cytoscape several frames.
  const isAtRest =
    !frame || ((frame.index === 0 || frame.isFinal) && !hasSpotlight && !roles.some((_, v) => isGone(v)));
  const base = isAtRest ? 'full' : 'faded';
  for (const pale of [true, false]) {
    for (const { kind, list, colour, among, dashed } of families) {
      const part = list.filter(
        (edge) =>
          isPale(edge) === pale && !fresh.has(edge) && !isLeftOut(edge) && !(dashed && isOverdrawn(edge)),
      );
      const tone = pale ? 'faded' : hasSpotlight ? 'dimmed' : 'full';
      const pen = { ...penFor(graph, among, colour, tone, palette), dashed };
      draw(kind, part, dashed ? { ...pen, drawsIn: [0, 1] } : { ...pen, isHeld: tone === base }, list.length);
    }
  }

  const bold = { line: line + 1.5 * unit, layer: 1 };
  if (witness) {
    const inside = new Set(witness);
    const within = edgesOf(graph).filter(([v, w]) => inside.has(v) && inside.has(w));
    draw('witness', within, {
      ...bold,
      stroke: palette.witness,
      line: within.length > 40 ? line : bold.line,
    });
  }
  if (current !== undefined && touched && !paths && !isMerged && !markOf(frame, 'pieces')) {
    const spokes = touched.map((w): Edge => [current, w]);
    const pen = { ...bold, stroke: palette.touched, drawsIn: [0, 0.7] as const };
    draw(
      'spoke',
      spokes.filter((edge) => adjacent(graph, ...edge)),
      pen,
    );
    draw(
      'spoke',
      spokes.filter((edge) => fill.length > 0 && !adjacent(graph, ...edge)),
      { ...pen, dashed: true },
    );
  }
  if (paths && paths.length > 0) {
    const share = newFill ? 0.6 : 1;
    const seen = new Set<string>();
    // Paths between two ends are told apart by colour. An added edge keeps its own dashes on top.
    const isBundle = playing(frame, 'terminal') !== undefined;
    const hues = isBundle
      ? [palette.path, palette.touched, palette.witness, palette.currentLine, palette.ink]
      : [palette.path];
    for (const [index, path] of paths.slice(0, MOST_PATHS).entries()) {
      const stroke = hues[index % hues.length];
      for (let i = 1; i < path.length; i++) {
        const edge: Edge = [path[i - 1], path[i]];
        if (seen.has(String(edge))) continue;
        seen.add(String(edge));
        const drawsIn = [(share * (i - 1)) / (path.length - 1), (share * i) / (path.length - 1)] as const;
        const isAdded = !adjacent(graph, ...edge);
        const pen = { stroke, line: line + 2.6 * unit, layer: 1, drawsIn, dashed: isAdded };
        const kind = `path ${path[path.length - 1]}`;
        if (isAdded && isBundle) {
          draw(kind, [edge], {
            ...pen,
            stroke: mix(stroke, palette.surface, 0.55),
            line: line + 4.5 * unit,
            dashed: false,
          });
          draw('added', [edge], { ...pen, stroke: palette.fill, line: line + unit, layer: 2 });
        } else draw(kind, [edge], pen);
      }
    }
    const used = hues.slice(0, paths.length);
    const term = frame?.phase.terms?.path ?? 'path';
    legend.push(
      used.length > 1
        ? { text: `${term}s`, sample: { kind: 'line', stroke: used[0], others: used.slice(1), line: 3 } }
        : { text: term, sample: { kind: 'line', stroke: palette.path, line: 2.4 } },
    );
  }
  if (newFill) {
    const pen = {
      stroke: palette.fill,
      dashed: true,
      layer: 2,
      line: newFill.length > 12 ? line : line + 2 * unit,
    };
    draw(paths ? 'promise' : 'fill', sampleOf([...newFill]), {
      ...pen,
      drawsIn: [paths ? 0.6 : 0, 1],
    });
  }
  const uncovered = markOf(frame, 'uncovered')?.edges;
  if (uncovered) {
    // The plain edge must not show through the gaps of the dashes.
    draw('blank', uncovered, { stroke: palette.surface, line: line + unit, layer: 1 });
    draw('uncovered', uncovered, { stroke: palette.currentLine, line, dashed: true, layer: 2 });
    explain('in no bag yet', palette.currentLine, true);
  }
  if (marked) {
    draw('marked', sampleOf([...marked.edges]), {
      stroke: palette.separator,
      line: line + 1.6 * unit,
      layer: 2,
    });
    explain(marked.term, palette.separator);
  }
  for (const { change, edges: list, term } of changed) {
    if (list.length === 0) continue;
    const { pen, sample } = changeLooks(palette, line)[change];
    draw(change, sampleOf([...list]), pen);
    if (change === 'undecided') shapes.push(...questionMarks(list, route, unit, palette));
    legend.push({ text: term, sample });
  }
  // The bands of contractions must lie under all lines.
  if (changed.length > 0) shapes.sort((a, b) => (a.layer ?? 0) - (b.layer ?? 0));
  if (cliques && added.length > 0) explain(cliques.term, palette.fill, true);
  else if (fill.length > 0) explain(frame?.phase.terms?.fill ?? 'fill edge', palette.fill, true);
  else if (newFill) explain(frame?.phase.terms?.fill ?? 'fill edge to come', palette.fill, true);
  if (Math.max(ownCount, fill.length + added.length) > MOST_LINES)
    explain('a sample: the matrix has all', palette.edge);
  const hidesSome =
    showing || isAlone || isMerged || frame?.phase.directed || omitted.length + changed.length > 0;
  return { shapes, legend, base: hidesSome ? undefined : base };
}
