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
import { absentEdgesOf, currentVertexOf, markOf, marksOf, verticesWithRole } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';
import { changeLooks, questionMarks } from './changed-edges';
import type { Router } from './routes';
import { penFor, type Tone } from './sizes';

/** With more edges of one kind, they are drawn as one batch of straight lines, without transitions. */
const MAX_SINGLE_EDGES = 900;

const MAX_PATHS = 60;
/** In a graph with more vertices, a step that shows the auxiliary graph H of MSVS hides the edges outside H. */
const MAX_VERTICES_AROUND_H = 20;

/** With more lines, a drawing shows an even sample. Drawing all of them would take seconds, and would show no more. */
const MAX_LINES = 12_000;

const strideFor = (count: number) => Math.max(1, Math.ceil(count / MAX_LINES));
const sampleOf = (list: Edge[]) =>
  list.length > MAX_LINES ? list.filter((_, i) => i % strideFor(list.length) === 0) : list;

const edgeLists = new WeakMap<Graph, Edge[]>();

function edgesOf(graph: Graph): Edge[] {
  const list = edgeLists.get(graph) ?? edges(graph, strideFor(edgeCount(graph)));
  edgeLists.set(graph, list);
  return list;
}

/** The edges between the visible vertices. If contractions have made several edges parallel, only one is kept. */
function edgesAmong(graph: Graph, { isShown, hosts }: VertexVisibility): Edge[] {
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

/** The pairs of vertices that are in one of the cliques, but are not adjacent in the graph. */
function addedByCliques(graph: Graph, cliques: readonly (readonly number[])[]): Edge[] {
  const added = new Map<number, Edge>();
  for (const clique of cliques) {
    if (added.size > 20 * MAX_LINES) break;
    for (const v of clique) {
      for (const w of clique)
        if (v < w && !adjacent(graph, v, w)) added.set(v * vertexCount(graph) + w, [v, w]);
    }
  }
  return [...added.values()];
}

/** For a picture that hides some vertices: which vertices it shows, and which vertex each is contracted into. */
interface VertexVisibility {
  readonly isShown: readonly boolean[];
  readonly hosts: readonly number[];
  /** An upper bound on the number of edges between the visible vertices. */
  readonly edgeCount: number;
}

interface EdgeScene {
  readonly visibility?: VertexVisibility;
  readonly drawing: Drawing;
  readonly frame?: Frame;
  readonly roles: readonly Role[];
  readonly palette: Palette;
  readonly route: Router;
  readonly unit: number;
}

/** All lines of the graph's picture: the edges, the fill, and the step's highlights on top of them. */
export function edgeShapes({ drawing, frame, roles, palette, route, unit, visibility }: EdgeScene): {
  shapes: Shape[];
  legend: LegendEntry[];
  /** The tone in which Cytoscape can draw all edges under these lines. It is undefined if some edges must be hidden. */
  base?: Tone;
} {
  const { graph, positions } = drawing;
  const current = currentVertexOf(frame);
  const touched = verticesWithRole(frame, 'touched');
  const witness = verticesWithRole(frame, 'witness');
  const paths = markOf(frame, 'paths')?.paths;
  const newFill = markOf(frame, 'new-fill')?.edges;
  const cliques = markOf(frame, 'cliques');
  const marked = markOf(frame, 'edges');
  const isSplit = markOf(frame, 'components') !== undefined;
  const shapes: Shape[] = [];
  const legend: LegendEntry[] = [];
  const addToLegend = (text: string, stroke: string, dashed = false) =>
    legend.push({ text, sample: { kind: 'line', stroke, line: 2.4, dashed } });

  const filterVisible = (list: readonly Edge[]) =>
    visibility
      ? list.filter(
          ([v, w]) => visibility.isShown[visibility.hosts[v]] && visibility.isShown[visibility.hosts[w]],
        )
      : list;
  // `among` is the size of the whole group that these edges belong to. It decides whether they form a batch.
  const draw = (kind: string, all: readonly Edge[], pen: Pen & Partial<Curve>, among = all.length) => {
    const list = filterVisible(all);
    if (among <= MAX_SINGLE_EDGES) {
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
        isInStaticGraph: pen.isInStaticGraph,
        dashed: pen.dashed && list.length <= 3000,
      });
    }
  };

  const added = addedByCliques(graph, cliques?.sets ?? []);
  // The fill of a contraction is not drawn, because the old edges move and already show it.
  const isMerged = Boolean(frame?.merges.length);
  const fill = isMerged ? [] : (frame?.fill.flatMap(filterVisible) ?? []);
  const listed = visibility && visibility.edgeCount <= MAX_LINES ? edgesAmong(graph, visibility) : undefined;
  const graphEdgeCount = listed?.length ?? edgeCount(graph);
  const lines = graphEdgeCount + fill.length + added.length;
  const { line } = penFor(graph, lines, palette.fill, 'full', palette);
  const hasHighlight = paths !== undefined || witness !== undefined || touched !== undefined;

  const isInactive = (v: number) =>
    roles[v] === 'removed' ||
    roles[v] === 'outside' ||
    roles[v] === 'numbered' ||
    (isSplit && roles[v] === 'separator');
  const isPale = ([v, w]: Edge) => isInactive(v) || isInactive(w);
  const changed = marksOf(frame, 'changed-edges');
  // An edge must not show through the gaps of the dashes that mark its deletion.
  const omitted = [
    ...absentEdgesOf(frame),
    ...changed.flatMap((mark) => (mark.change === 'delete' ? mark.edges : [])),
  ];
  const groups = [
    {
      kind: 'edge',
      list: (frame?.phase.directed && graph.arcs) || withoutEdges(listed ?? edgesOf(graph), omitted),
      colour: palette.edge,
      among: graphEdgeCount,
      dashed: false,
    },
    { kind: 'fill', list: sampleOf([...fill, ...added]), colour: palette.fill, among: lines, dashed: true },
  ];
  // In a larger graph, H would be hard to see among the other edges, even if they were pale.
  const showsOnlyH =
    cliques !== undefined &&
    markOf(frame, 'scope') !== undefined &&
    vertexCount(graph) > MAX_VERTICES_AROUND_H;
  const isLeftOut = (edge: Edge) => showsOnlyH && edge.some((v) => roles[v] === 'outside');
  const newFillEdges = new Set(newFill);
  // A dashed edge is left out where a highlight covers it, because two dashed lines would mix their colours.
  const pairKey = (v: number, w: number) => Math.min(v, w) * positions.length + Math.max(v, w);
  const routes = paths?.slice(0, MAX_PATHS) ?? touched?.map((w) => [current ?? w, w]) ?? [];
  const overdrawn = new Set(routes.flatMap((path) => path.slice(1).map((w, i) => pairKey(path[i], w))));
  const isOverdrawn = ([v, w]: Edge) => overdrawn.has(pairKey(v, w));
  // During a run, the base tone stays faded, because Cytoscape needs several screen frames to change it.
  const isAtRest =
    !frame || ((frame.index === 0 || frame.isFinal) && !hasHighlight && !roles.some((_, v) => isInactive(v)));
  const base = isAtRest ? 'full' : 'faded';
  const activeTone = hasHighlight ? 'dimmed' : 'full';
  for (const pale of [true, false]) {
    for (const { kind, list, colour, among, dashed } of groups) {
      const part = list.filter(
        (edge) =>
          isPale(edge) === pale &&
          !newFillEdges.has(edge) &&
          !isLeftOut(edge) &&
          !(dashed && isOverdrawn(edge)),
      );
      const tone = pale ? 'faded' : activeTone;
      const pen = { ...penFor(graph, among, colour, tone, palette), dashed };
      draw(
        kind,
        part,
        dashed ? { ...pen, drawsIn: [0, 1] } : { ...pen, isInStaticGraph: tone === base },
        list.length,
      );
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
    // Paths between two terminals get different colours. An added edge on such a path keeps its dashes on top.
    const hasTerminals = verticesWithRole(frame, 'terminal') !== undefined;
    const hues = hasTerminals
      ? [palette.path, palette.touched, palette.witness, palette.currentLine, palette.ink]
      : [palette.path];
    for (const [index, path] of paths.slice(0, MAX_PATHS).entries()) {
      const stroke = hues[index % hues.length];
      for (let i = 1; i < path.length; i++) {
        const edge: Edge = [path[i - 1], path[i]];
        if (seen.has(String(edge))) continue;
        seen.add(String(edge));
        const drawsIn = [(share * (i - 1)) / (path.length - 1), (share * i) / (path.length - 1)] as const;
        const isAdded = !adjacent(graph, ...edge);
        const pen = { stroke, line: line + 2.6 * unit, layer: 1, drawsIn, dashed: isAdded };
        const kind = `path ${path[path.length - 1]}`;
        if (isAdded && hasTerminals) {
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
    addToLegend('in no bag yet', palette.currentLine, true);
  }
  if (marked) {
    draw('marked', sampleOf([...marked.edges]), {
      stroke: palette.separator,
      line: line + 1.6 * unit,
      layer: 2,
    });
    addToLegend(marked.term, palette.separator);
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
  if (cliques && added.length > 0) addToLegend(cliques.term, palette.fill, true);
  else if (fill.length > 0) addToLegend(frame?.phase.terms?.fill ?? 'fill edge', palette.fill, true);
  else if (newFill) addToLegend(frame?.phase.terms?.fill ?? 'fill edge to come', palette.fill, true);
  if (Math.max(graphEdgeCount, fill.length + added.length) > MAX_LINES)
    addToLegend('a sample: the matrix has all', palette.edge);
  const hidesSome =
    visibility || showsOnlyH || isMerged || frame?.phase.directed || omitted.length + changed.length > 0;
  return { shapes, legend, base: hidesSome ? undefined : base };
}
