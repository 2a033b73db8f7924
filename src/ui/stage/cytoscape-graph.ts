import type { Core, ElementDefinition, SingularElementReturnValue, StylesheetJson } from 'cytoscape';
import { distance } from '../../layout/geometry';
import { FONT } from '../../picture/palette';
import { type Box, type Curve, type StaticGraph, TEXT_WEIGHT } from '../../picture/shapes';

/** The cast is needed because Cytoscape's types do not allow `data(…)` mappers for node shapes and curve styles. */
export const STYLESHEET = [
  {
    selector: 'core',
    style: { 'active-bg-opacity': 0, 'selection-box-color': '#7f8cf0', 'selection-box-opacity': 0.25 },
  },
  {
    selector: 'node',
    style: {
      width: 'data(w)',
      height: 'data(h)',
      shape: 'data(shape)',
      'corner-radius': 'data(radius)',
      'background-color': 'data(fill)',
      'border-color': 'data(stroke)',
      'border-width': 'data(line)',
      label: 'data(text)',
      color: 'data(ink)',
      'font-family': FONT.replaceAll('"', ''),
      'font-weight': TEXT_WEIGHT,
      'font-size': 'data(size)',
      'min-zoomed-font-size': 3,
      'text-valign': 'center',
      'text-margin-y': 1,
      'overlay-opacity': 0,
      'box-selection': 'none',
    },
  },
  {
    selector: 'edge',
    style: {
      width: 'data(line)',
      'line-color': 'data(stroke)',
      'curve-style': 'data(curve)',
      'control-point-distances': 'data(bend)',
      'edge-distances': 'node-position',
      'source-endpoint': 'inside-to-node',
      'target-endpoint': 'inside-to-node',
      'haystack-radius': 0,
      'overlay-opacity': 0,
      'box-selection': 'none',
    },
  },
] as StylesheetJson;

function nodeOf({
  key,
  x,
  y,
  w,
  h,
  radius,
  fill,
  stroke,
  line,
  text,
  size,
  ink,
  subject,
}: Box): ElementDefinition {
  const shape = w === h ? 'ellipse' : 'round-rectangle';
  return {
    data: { id: key, w, h, shape, radius: `${radius}px`, fill, stroke, line, text, size, ink, subject },
    position: { x, y },
  };
}

function edgeOf({ key, points: [a, b, , d], stroke, line, subject }: Curve): ElementDefinition {
  const [source, target] = subject?.kind === 'edge' ? subject.edge.map((v) => `vertex ${v}`) : [];
  // Cytoscape draws a quadratic curve. To bend as far as our cubic curve, its one control point must lie 1.5 times as
  // far from the chord as the two inner control points of the cubic.
  const offsetFromChord = ((b.y - a.y) * (d.x - a.x) - (b.x - a.x) * (d.y - a.y)) / (distance(a, d) || 1);
  const bend = Math.round(150 * offsetFromChord) / 100;
  return {
    data: {
      id: key,
      source,
      target,
      stroke,
      line,
      bend,
      curve: bend ? 'unbundled-bezier' : 'haystack',
      subject,
    },
  };
}

/** Keeps Cytoscape's elements equal to a picture's `staticGraph`. It updates only the elements that have changed. */
export class CytoscapeGraph {
  private graph?: StaticGraph;
  /** The definition of each element that Cytoscape has, as JSON, so that definitions can be compared. */
  private jsonById = new Map<string | undefined, string>();

  constructor(private readonly cy: Core) {}

  /** Updates Cytoscape to show this graph. Returns whether any vertex has moved. */
  show(graph: StaticGraph | undefined): boolean {
    if (graph === this.graph) return false;
    const { cy, jsonById, graph: before } = this;
    const elements = graph ? [...graph.vertices.map(nodeOf), ...graph.edges.map(edgeOf)] : [];
    const newJsonById = new Map(elements.map((element) => [element.data.id, JSON.stringify(element)]));
    cy.batch(() => {
      cy.elements()
        .filter((element) => !newJsonById.has(element.id()))
        .remove();
      for (const { data, position } of elements) {
        if (!jsonById.has(data.id) || jsonById.get(data.id) === newJsonById.get(data.id)) continue;
        const element: SingularElementReturnValue = cy.$id(String(data.id))[0];
        element.data(data);
        if (position) element.position(position);
      }
      cy.add(elements.filter(({ data }) => !jsonById.has(data.id)));
    });
    this.graph = graph;
    this.jsonById = newJsonById;
    return Boolean(graph?.vertices.some((box, v) => distance(box, before?.vertices.at(v) ?? box) > 0));
  }
}
