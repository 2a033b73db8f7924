import type { Core, ElementDefinition, SingularElementReturnValue, StylesheetJson } from 'cytoscape';
import { distance } from '../../layout/geometry';
import { FONT } from '../../picture/palette';
import { type Box, type Curve, type Held, TEXT_WEIGHT } from '../../picture/shapes';

/** Cytoscape's typings know no data mappers for shapes and curves. */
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
  // Cytoscape's curve has one control point, which lies half as far again from the chord as a cubic's two.
  const aside = ((b.y - a.y) * (d.x - a.x) - (b.x - a.x) * (d.y - a.y)) / (distance(a, d) || 1);
  const bend = Math.round(150 * aside) / 100;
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

/** Keeps Cytoscape's elements equal to a picture's held graph, by sending it only what differs. */
export class HeldGraph {
  private held?: Held;
  private shown = new Map<string | undefined, string>();

  constructor(private readonly cy: Core) {}

  /** Returns whether a vertex has moved. */
  show(held: Held | undefined): boolean {
    if (held === this.held) return false;
    const { cy, shown, held: before } = this;
    const elements = held ? [...held.vertices.map(nodeOf), ...held.edges.map(edgeOf)] : [];
    const wanted = new Map(elements.map((element) => [element.data.id, JSON.stringify(element)]));
    cy.batch(() => {
      cy.elements()
        .filter((element) => !wanted.has(element.id()))
        .remove();
      for (const { data, position } of elements) {
        if (!shown.has(data.id) || shown.get(data.id) === wanted.get(data.id)) continue;
        const element: SingularElementReturnValue = cy.$id(String(data.id))[0];
        element.data(data);
        if (position) element.position(position);
      }
      cy.add(elements.filter(({ data }) => !shown.has(data.id)));
    });
    this.held = held;
    this.shown = wanted;
    return Boolean(held?.vertices.some((box, v) => distance(box, before?.vertices.at(v) ?? box) > 0));
  }
}
