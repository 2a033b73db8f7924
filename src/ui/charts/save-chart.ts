import { escapeXml } from '../../graph/words';
import { wrapText } from '../../picture/export/fit-text';
import { FONT, type Palette } from '../../picture/palette';

const MARGIN = 16;
const NOTE_SIZE = 12;
const NOTE_BASELINE = 45;
const NOTE_LINE_HEIGHT = 16;

/** A chart as a standalone SVG document, with its title and note above it. */
export function chartAsSvg(chart: SVGSVGElement, title: string, note: string, palette: Palette): string {
  const w = chart.width.baseVal.value + 2 * MARGIN;
  const noteLines = wrapText(note, w - 2 * MARGIN, NOTE_SIZE);
  const headerHeight = NOTE_BASELINE + noteLines.length * NOTE_LINE_HEIGHT;
  const h = chart.height.baseVal.value + headerHeight + MARGIN;
  const copy = chart.cloneNode(true) as SVGSVGElement;
  copy.setAttribute('x', String(MARGIN));
  copy.setAttribute('y', String(headerHeight));
  copy.setAttribute('overflow', 'visible');
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${w}" height="${h}" viewBox="0 0 ${w} ${h}" font-family="${escapeXml(FONT)}">`,
    `<rect width="${w}" height="${h}" fill="${palette.surface}"/>`,
    `<text x="${MARGIN}" y="26" font-size="15" font-weight="600" fill="${palette.ink}">${escapeXml(title)}</text>`,
    ...noteLines.map(
      (line, i) =>
        `<text x="${MARGIN}" y="${NOTE_BASELINE + i * NOTE_LINE_HEIGHT}" font-size="${NOTE_SIZE}" fill="${palette.muted}">${escapeXml(line)}</text>`,
    ),
    // A user's text may hold control characters, most of which XML does not allow.
    new XMLSerializer().serializeToString(copy).replace(/[^\P{Cc}\t\n\r]/gu, '\ufffd'),
    '</svg>\n',
  ].join('\n');
}

const PNG_SCALE = 3;

export async function svgAsPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
