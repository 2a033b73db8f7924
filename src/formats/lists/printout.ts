import type { Omission } from '../builder';
import { DefiniteInputError, InputError } from '../error';
import { linesOf } from '../lines';
import { endColumns } from './columns';
import { type Footer, footerOf } from './footer';
import { anyOf } from './patterns';
import type { RowNotation } from './row-input';

/** The prompts of Python, Sage, IPython, Mathematica, Julia, MATLAB, Octave, R and Maple. */
export const PROMPT = anyOf({
  console: /(?:>{1,3}|sage:|julia>|octave:\d+>)(?= |\r|\n|$)/,
  notebook: /(?:In|Out) ?\[[\d ]*\](?:\/\/\w+)?(?::=|=|:)/,
});
/** A line that the user typed at a prompt. */
export const COMMAND_LINE = new RegExp(String.raw`^\s*(?!Out)(?:${PROMPT.source})`);
const ANSWER = /^\s*Out ?\[\d*\][=:]/;

export const ELLIPSIS_WORD = /^(\.{2,}|[…⋮⋯⋱])$/;
/** A line with which a program shows that it left out rows. */
const LACKS_ROWS = anyOf({
  ellipsis: /^(?:\.{2,}|[…⋮⋯]):?(?:\s|$)/,
  igraph: /^\+ \.{3} omitted/,
  rMaxPrint: /^\[ reached .*omitted/,
  tibble: /^#.*\d more rows?\b/,
  juliaDataFrame: /\d (?:rows?|columns?) omitted$/,
  dataTable: /^---:?$/,
});
const LACKS_COLUMNS = /\s(?:\.{3}|[…⋯⋱])\s+[^\s,]/;
const TRUNCATED_MESSAGE =
  'a part of the text is missing here, because the program shortened its output. Print all of it, or save it to a file.';

export const truncatedError = (line: number): InputError => new InputError(TRUNCATED_MESSAGE, line);

/** A longer text was saved by a program and not printed, so it has no decorations. */
const MAX_LENGTH = 2 ** 21;
const RULE = /^[-=_+|:\s─━═┼╪╞╡├┤┌┐└┘┬┴╌]*$/;
/** The line with the types of the columns, below the heading of a tibble or a Julia data frame. */
const TYPES = /^(?:[│\s]*(?:<[a-z]{2,6}>|Int\d+\??|Float\d+\??|String\d*\??|Symbol|Any))+$/;
const R_COLUMNS = /^(?:\s*\[,\d+\])+$/;

/** Lines that a tool prints around its data. Some give the size, which the reading must then match. */
const CAPTIONS: readonly [RegExp, size?: (match: string[]) => { vertices?: number; edges?: number }][] = [
  [/^IGRAPH (?:\w+ )?[UD][N-][W-][B-] (\d+) (\d+)/, ([, n, m]) => ({ vertices: +n, edges: +m })],
  [/^\+ (\d+)\/(\d+) edges?\b/, ([, , m]) => ({ edges: +m })],
  [/^\+ (attr:|edges\b)/],
  [/^Graph \d+, order (\d+)\.$/, ([, n]) => ({ vertices: +n })],
  [/^(\d+)-element \w+\{.*:$/, ([, m]) => ({ edges: +m })],
  [/^\d+[×x]\d+ (\w+\{.*:|\w*(DataFrame|table|Matrix|double|logical).*)$/],
  [/^\[\d+ rows x \d+ columns\]$/],
  [/^\w+ =$/],
  [/^(\d+),(\d+),[ud],\w+(,|$)/, ([, n, m]) => ({ vertices: +n, edges: +m })],
];

/** Whether the text starts with a tool's own banner, and so is not code. */
export const hasBanner = (text: string): boolean => /^\s*IGRAPH /.test(text.slice(0, 200));

export interface Printout extends Pick<RowNotation, 'announced' | 'headingLine'> {
  /** The text without its decorations. Every line keeps its number. */
  readonly text: string;
  readonly leftOut: readonly Omission[];
  readonly footer: readonly Footer[];
  readonly hasPrompts: boolean;
}

/** Takes away what consoles put around a table or a list: prompts, captions, rules and position marks. */
export function withoutDecorations(text: string): Printout {
  if (text.length > MAX_LENGTH) return { text, leftOut: [], footer: [], hasPrompts: false };
  const lines = text.split(/\r\n?|\n/);
  const footer = footerOf(lines);
  const leftOut: Omission[] = [];
  let announced: Printout['announced'];
  let headingLine: number | undefined;
  const kept: number[] = [];
  const isBoxed = lines.some(isRule);
  // R starts each line with the position of its first item, such as `[1]` or `[1,]`.
  const hasMarks =
    /^ *\[1,?\] +\S/m.test(text) && !/^ *\[0\] /m.test(text) && !/^ *\[\d+\] +\[\d+\]/m.test(text);
  let isCommand = false;

  for (const { text: line, number } of linesOf(text)) {
    const leave = (reason: string) => {
      leftOut.push({ line: number, text: line, reason });
      lines[number - 1] = '';
    };
    isCommand = COMMAND_LINE.test(line) || (isCommand && /^\.{3,4}:?( |$)/.test(line));
    const caption = line.length < 300 ? CAPTIONS.find(([pattern]) => pattern.test(line)) : undefined;
    if (footer.some((part) => part.line === number)) lines[number - 1] = '';
    else if (isCommand) leave('a command');
    else if (caption) {
      const size = caption[1]?.(caption[0].exec(line) ?? []);
      if (size) announced = { ...size, line: number };
      leave('a caption');
    } else if (isRule(line) && (kept.length <= 1 || !/^---:?$/.test(line) || !headingLine)) {
      if (kept.length === 1) headingLine = kept[0];
      leave('a rule');
    } else if (LACKS_ROWS.test(line)) throw new DefiniteInputError(TRUNCATED_MESSAGE, number);
    else if (LACKS_COLUMNS.test(line) && !/^[#%]/.test(line)) throw truncatedError(number);
    else if (line.length < 2000 && kept.length === 1 && TYPES.test(line)) {
      headingLine = kept[0];
      leave('the types of the columns');
    } else if (line.length < 2000 && R_COLUMNS.test(line)) {
      if (kept.length > 0 && !line.startsWith('[,1]'))
        throw new InputError(
          'the matrix is printed in several blocks. Save it with write.csv instead.',
          number,
        );
      leave('the numbers of the columns');
    } else {
      let data = lines[number - 1].replace(ANSWER, '');
      // MATLAB has the one heading `EndNodes` for both ends, and prints a name as `{'A'}`.
      if (isBoxed)
        data = data.replace(/^\s*EndNodes\b/, 'source target').replace(/\{('[^'{}]*')\s*\}/g, '$1');
      if (hasMarks) data = data.replace(/^ *\[\d+,?\] /, '');
      if (isBoxed)
        data = data.replace(/^\s*[|│]|[|│]\s*$/g, '').replace(/[│┆]/g, line.startsWith('│') ? '|' : ' ');
      lines[number - 1] = data;
      if (data.trim() !== '' && !data.startsWith('#')) kept.push(number);
    }
  }
  // data.table writes its rows' numbers with a colon.
  const [top, ...body] = kept.map((number) => lines[number - 1]);
  const hasHeading = top && !top.includes(':') && (headingLine || endColumns(top.trim().split(/\s+/), true));
  if (hasHeading && body.every((line) => /^ *\d+: /.test(line)))
    for (const number of kept.slice(1)) lines[number - 1] = lines[number - 1].replace(':', ' ');

  const hasPrompts = leftOut.some(({ reason }) => reason === 'a command');
  return { text: lines.join('\n'), leftOut, footer, announced, headingLine, hasPrompts };
}

const isRule = (line: string) => /---|===|___|──|══/.test(line) && RULE.test(line);
