import { shorten } from '../../graph/words';
import { textWidth } from '../../layout/text';

/** Breaks a text that is not bold into lines, at its spaces. */
export function wrapText(text: string, width: number, size: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && 0.95 * textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

export function shortenToWidth(text: string, width: number, size: number): string {
  let length = text.length;
  while (length > 2 && textWidth(shorten(text, length), size) > width) length--;
  return shorten(text, length);
}
