import type { Core, NodeSingular, StylesheetJson } from 'cytoscape';
import { FONT } from '../../picture/palette';
import type { Point } from '../../graph/drawing';
import { between, type Box, TEXT_WEIGHT } from '../../picture/shapes';

const lookOf = ({ w, h, radius, fill, stroke, line, dashed, text, size, ink }: Box) => ({
  w,
  h,
  shape: w === h && radius >= h / 2 ? 'ellipse' : 'round-rectangle',
  radius,
  fill,
  stroke,
  line,
  border: dashed ? 'dashed' : 'solid',
  text,
  size,
  ink,
});

/** Cytoscape's typings know no data mappers for shapes and line styles. */
export const STYLESHEET = [
  { selector: 'core', style: { 'active-bg-opacity': 0 } },
  {
    selector: 'node',
    style: {
      width: 'data(w)',
      height: 'data(h)',
      shape: 'data(shape)',
      'corner-radius': (node: NodeSingular) => `${String(node.data('radius'))}px`,
      'background-color': 'data(fill)',
      'border-color': 'data(stroke)',
      'border-width': 'data(line)',
      'border-style': 'data(border)',
      'border-dash-pattern': [5, 4],
      label: 'data(text)',
      color: 'data(ink)',
      'font-family': FONT.replaceAll('"', ''),
      'font-weight': TEXT_WEIGHT,
      'font-size': 'data(size)',
      'min-zoomed-font-size': 3,
      'text-valign': 'center',
      'text-margin-y': 1,
      events: 'no',
    },
  },
] as StylesheetJson;

/** Keeps Cytoscape's nodes equal to a picture's vertices by sending it only what differs. */
export class VertexLayer {
  private readonly shown: { node: NodeSingular; box: Box; look: string; from: Point; at: Point }[] = [];

  constructor(private readonly cy: Core) {}

  /** Takes the vertices a share of the way to their places. */
  move(t: number): void {
    for (const entry of this.shown) {
      const at = t < 1 ? between(entry.from, entry.box, t) : { x: entry.box.x, y: entry.box.y };
      if (at.x !== entry.at.x || at.y !== entry.at.y) entry.node.position({ ...at });
      entry.at = at;
    }
  }

  /** With `goesOn`, a move that is under way keeps its start. */
  show(boxes: readonly Box[], goesOn: boolean): void {
    const { cy, shown } = this;
    cy.batch(() => {
      const spare = new Set(shown.splice(boxes.length).map(({ node }) => node));
      if (spare.size > 0)
        cy.nodes()
          .filter((node) => spare.has(node))
          .remove();
      shown.forEach((entry, v) => {
        const box = boxes[v];
        const data = lookOf(box);
        const look = Object.values(data).join();
        if (look !== entry.look) entry.node.data(data);
        Object.assign(entry, { box, look, from: goesOn ? entry.from : entry.at });
      });
      const fresh = boxes.slice(shown.length);
      cy.add(fresh.map((box) => ({ group: 'nodes', data: lookOf(box), position: { x: box.x, y: box.y } })))
        .nodes()
        .forEach(
          (node, i) =>
            void shown.push({
              node,
              box: fresh[i],
              look: Object.values(lookOf(fresh[i])).join(),
              from: fresh[i],
              at: fresh[i],
            }),
        );
    });
  }
}
