import { escapeXml } from '../../graph/words';
import type { Rect } from '../../layout/geometry';
import { FONT } from '../palette';
import { dashesFor, type Pen, rasterRectangles, type Shape, TEXT_WEIGHT, visiblePart } from '../shapes';
import type { ExportSheet } from './sheet';

export const roundTo2Decimals = (value: number): number => Math.round(value * 100) / 100;

function element(
  tag: string,
  attributes: Record<string, string | number | undefined>,
  content?: string,
): string {
  const list = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === 'number' ? roundTo2Decimals(value) : escapeXml(value)}"`,
  );
  return content === undefined ? `<${tag}${list.join('')}/>` : `<${tag}${list.join('')}>${content}</${tag}>`;
}

const penOf = ({ stroke, line, dashed }: Partial<Pen>) =>
  stroke && line
    ? {
        stroke,
        'stroke-width': line,
        'stroke-dasharray': dashed ? dashesFor(line).map(roundTo2Decimals).join(' ') : undefined,
        'stroke-linecap': dashed ? undefined : 'round',
      }
    : {};

function markup(shape: Shape): string {
  if (shape.kind === 'curve') {
    const [a, ...rest] = visiblePart(shape).map(
      ({ x, y }) => `${roundTo2Decimals(x)} ${roundTo2Decimals(y)}`,
    );
    return element('path', { d: `M${a}C${rest.join(' ')}`, fill: 'none', ...penOf(shape) });
  }
  if (shape.kind === 'area') {
    const points = shape.points.map(({ x, y }) => `${roundTo2Decimals(x)},${roundTo2Decimals(y)}`).join(' ');
    return element('polygon', { points, fill: shape.fill, ...penOf(shape) });
  }
  if (shape.kind === 'raster') {
    const outline = ({ x, y, w, h }: Rect) =>
      `M${roundTo2Decimals(x - w / 2)} ${roundTo2Decimals(y - h / 2)}H${roundTo2Decimals(x + w / 2)}V${roundTo2Decimals(y + h / 2)}H${roundTo2Decimals(x - w / 2)}Z`;
    return Array.from(rasterRectangles(shape), ([fill, runs]) =>
      element('path', { d: runs.map(outline).join(''), fill }),
    ).join('');
  }
  if (shape.kind === 'segments') {
    const d = Array.from(
      shape.ends,
      (value, i) => `${i % 4 === 0 ? 'M' : ' '}${roundTo2Decimals(value)}`,
    ).join('');
    return element('path', { d, fill: 'none', ...penOf(shape) });
  }
  const { x, y, w, h, radius, fill, stroke, text, size = 0, ink, left, plain } = shape;
  const box = {
    x: x - w / 2,
    y: y - h / 2,
    width: w,
    height: h,
    rx: Math.min(radius, h / 2),
    fill: fill ?? 'none',
    ...penOf(shape),
  };
  const textAttributes = {
    x: left ? x - w / 2 : x,
    y: y + 0.35 * size,
    'font-size': size,
    'font-weight': plain ? 400 : undefined,
    'text-anchor': left ? undefined : 'middle',
    fill: ink,
  };
  return (
    (fill || stroke ? element('rect', box) : '') +
    (text ? element('text', textAttributes, escapeXml(text)) : '')
  );
}

export function writeSvg({ w, h, background, groups }: ExportSheet): string {
  const body = groups.map(({ clip, shapes }) => {
    const content = `\n${shapes.map(markup).join('\n')}\n`;
    if (!clip) return element('g', {}, content);
    // Several exports may be inlined in one web page, so an id must always mean the same clipping rectangle.
    const id = ['pane', clip.x, clip.y, clip.w, clip.h].join('-');
    const window = element('rect', {
      x: clip.x - clip.w / 2,
      y: clip.y - clip.h / 2,
      width: clip.w,
      height: clip.h,
    });
    return element('clipPath', { id }, window) + element('g', { 'clip-path': `url(#${id})` }, content);
  });
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: w,
    height: h,
    viewBox: `0 0 ${w} ${h}`,
    'font-family': FONT,
    'font-weight': TEXT_WEIGHT,
  };
  return `${element('svg', root, ['', element('rect', { width: w, height: h, fill: background }), ...body, ''].join('\n'))}\n`;
}
