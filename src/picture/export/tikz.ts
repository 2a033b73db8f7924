import type { Point } from '../../graph/drawing';
import { range } from '../../graph/graph';
import { formatCount } from '../../graph/words';
import { clamp, type Rect } from '../../layout/geometry';
import { dashesFor, type Pen, rasterRectangles, type Shape, visiblePart } from '../shapes';
import { escapeLatex } from './latex';
import type { ExportSheet } from './sheet';
import { roundTo2Decimals } from './svg';

/** TeX points per unit of a sheet. A sheet with two panes is then about 14 cm wide. */
const FIGURE_SCALE = 0.41;
/** At this scale, a sheet from `slideOf` fills the room under the title of a 16:9 slide. */
const SLIDE_SCALE = 0.52;
/** TeX runs out of memory on a page with many more paths than this. */
const MAX_PATHS = 15_000;
/** Coordinates are clamped to this size, because larger numbers can overflow in TeX. */
const MAX_COORDINATE = 15_000;

const formatLength = (length: number, scale: number) => `${roundTo2Decimals(length * scale)}pt`;
const formatPoint = ({ x, y }: Point) =>
  `(${roundTo2Decimals(clamp(x, -MAX_COORDINATE, MAX_COORDINATE))},${roundTo2Decimals(clamp(y, -MAX_COORDINATE, MAX_COORDINATE))})`;
const rectangle = ({ x, y, w, h }: Rect) =>
  `${formatPoint({ x: x - w / 2, y: y - h / 2 })} rectangle ${formatPoint({ x: x + w / 2, y: y + h / 2 })}`;

function commandsFor(shape: Shape, scale: number, colour: (hex: string) => string): string[] {
  const pt = (length: number) => formatLength(length, scale);
  const pen = ({ stroke, line, dashed }: Partial<Pen>) => {
    if (!stroke || !line) return [];
    const [on, off] = dashesFor(line).map(pt);
    return [
      `draw=${colour(stroke)}`,
      `line width=${pt(line)}`,
      ...(dashed ? [`dash pattern=on ${on} off ${off}`] : []),
    ];
  };
  if (shape.kind === 'curve') {
    const [a, b, c, d] = visiblePart(shape).map(formatPoint);
    return [`\\path[${pen(shape).join()}] ${a} .. controls ${b} and ${c} .. ${d};`];
  }
  if (shape.kind === 'area')
    return [
      `\\path[fill=${colour(shape.fill)},${pen(shape).join()}] ${shape.points.map(formatPoint).join(' -- ')} -- cycle;`,
    ];
  if (shape.kind === 'raster')
    return [...rasterRectangles(shape)].flatMap(([fill, runs]) =>
      runs.map((run) => `\\fill[${colour(fill)}] ${rectangle(run)};`),
    );
  if (shape.kind === 'segments') {
    const point = (i: number) => formatPoint({ x: shape.ends[i], y: shape.ends[i + 1] });
    return range(shape.ends.length / 4).map(
      (i) => `\\path[${pen(shape).join()}] ${point(4 * i)} -- ${point(4 * i + 2)};`,
    );
  }
  const { x, y, w, h, radius, fill, text, size = 0, ink, left, plain } = shape;
  const style = [...(fill ? [`fill=${colour(fill)}`] : []), ...pen(shape)];
  const commands =
    style.length > 0
      ? [`\\path[${style.join()},rounded corners=${pt(Math.min(radius, w / 2, h / 2))}] ${rectangle(shape)};`]
      : [];
  if (text && ink && size >= 1) {
    const nodeOptions = `anchor=${left ? 'base west' : 'base'},scale=${((size * scale) / 10).toFixed(3)},text=${colour(ink)}`;
    const tex = escapeLatex(text);
    // TikZ cannot parse a node whose own group ends with \boldmath still on, hence the inner braces.
    const bold = tex.includes('$') ? `{\\bfseries\\boldmath ${tex}}` : `\\bfseries ${tex}`;
    commands.push(
      `\\node[${nodeOptions}] at ${formatPoint({ x: left ? x - w / 2 : x, y: y + 0.35 * size })} {${plain ? tex : bold}};`,
    );
  }
  return commands;
}

function tikzPicture({ w, h, background, groups }: ExportSheet, scale: number): string {
  const colours = new Set<string>();
  const colour = (hex: string) => {
    colours.add(hex.slice(1).toUpperCase());
    return `c${hex.slice(1).toUpperCase()}`;
  };
  const page = `\\fill[${colour(background)},use as bounding box] (0,0) rectangle (${w},${h});`;
  const body = groups.flatMap(({ clip, shapes }) => {
    const commands = shapes.flatMap((shape) => commandsFor(shape, scale, colour));
    return clip ? ['\\begin{scope}', `\\clip ${rectangle(clip)};`, ...commands, '\\end{scope}'] : commands;
  });
  if (body.length > MAX_PATHS)
    throw new Error(
      `The picture has ${formatCount(body.length)} lines, and TeX can take about ${formatCount(MAX_PATHS)}. Export it as SVG or PNG.`,
    );
  return [
    `\\begin{tikzpicture}[x=${scale}pt,y=-${scale}pt,inner sep=0pt,outer sep=0pt,font=\\sffamily\\fontsize{10}{12}\\selectfont]`,
    ...Array.from(colours, (hex) => `\\definecolor{c${hex}}{HTML}{${hex}}`),
    page,
    ...body,
    '\\end{tikzpicture}',
  ].join('\n');
}

export const writeTikz = (sheet: ExportSheet): string =>
  [
    '% Compiles as it is. To use the picture elsewhere, copy the tikzpicture: it needs only \\usepackage{tikz}.',
    '\\documentclass{article}',
    `\\usepackage[paperwidth=${formatLength(sheet.w + 8, FIGURE_SCALE)},paperheight=${formatLength(sheet.h + 8, FIGURE_SCALE)},margin=1pt]{geometry}`,
    '\\usepackage{tikz}',
    '\\begin{document}',
    '\\noindent',
    tikzPicture(sheet, FIGURE_SCALE),
    '\\end{document}\n',
  ].join('\n');

/** One Beamer slide. The picture is wider than the text, so a box lets it extend equally into both margins. */
export const beamerFrame = (title: string, slide: ExportSheet): string =>
  [
    `\\begin{frame}{${escapeLatex(title)}}`,
    '\\makebox[\\textwidth]{%',
    `${tikzPicture(slide, SLIDE_SCALE)}}`,
    '\\end{frame}',
  ].join('\n');

export const writeBeamer = (frames: readonly string[]): string =>
  [
    '\\documentclass[aspectratio=169]{beamer}',
    '\\usepackage{tikz}',
    '\\setbeamertemplate{navigation symbols}{}',
    '\\begin{document}',
    ...frames,
    '\\end{document}\n',
  ].join('\n');
