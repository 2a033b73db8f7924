import { anyOf, sequence } from './patterns';

/** What a database prints below the result of a query, or a row of sums without a label. */
const ROW_COUNT = anyOf(
  {
    inBrackets: /^\(\d+ \p{L}{3,}( affected)?\)$/u,
    numbersAfterEmptyCells: String.raw`^([,;\t]) *\2[,;\t\d. ]*$`,
    asSentence: /^\d+ (rows?|records?) (in set|selected|returned|affected|fetched)\b/,
    timing: /^(Time|Elapsed): [\d.:]+ ?m?s\b/,
  },
  'iu',
);
/** `7 edges` and `Number of rows: 7`. The group is the label. */
const SIZE = sequence(
  {
    numberBeforeOrAfter: /^"?(?:\d+ |(?:number of |no\. of )?(?=\p{L}+"?[\s,;|:=]+\d))/u,
    label: /(rows|records|entries|edges|links|arcs)/,
    rest: /[\s,;|":=\d]*$/,
  },
  'iu',
);
/** `Total, 42` and `Average weight: 3.5`. The group is the label. */
const TOTAL = sequence(
  {
    emptyCells: /^[\s,;|"*]*/,
    label: /((?:grand |sub)?totals?|sum|summe|gesamt|average|mean|count)/,
    secondWord: /(?: \p{L}+)?/u,
    numbers: /[\s,;|"*:\d.%-]*$/,
  },
  'iu',
);
const HAS_EMPTY_CELL = /^\s*[,;]|([,;|\t]) *(""|)\1/;
/** A remark that fills only the first cell. */
const REMARK = /^"?(source:|notes?:|(generated|exported|printed|created|showing|page) )[^,;|\t]*[,;\t]*$/i;
const MAX_FOOTER_LINES = 4;

export interface Footer {
  readonly line: number;
  readonly text: string;
  /** Whether the line could not be an edge. */
  readonly isSure: boolean;
}

/** The last lines of a table, if they sum it up or remark on it. */
export function footerOf(lines: readonly string[]): Footer[] {
  const filled = lines.flatMap((text, at) => (/[^-=+\s,;|]/.test(text) ? [at] : []));
  const hasCells = filled.slice(0, 3).some((at) => /^[^:]*[,;|\t][^:]*$/.test(lines[at].slice(0, 500)));
  const footer: Footer[] = [];
  for (const at of filled.slice(2).slice(-MAX_FOOTER_LINES).reverse()) {
    const text = lines[at].trim();
    if (text.length > 200) break;
    const label = (TOTAL.exec(text) ?? SIZE.exec(text))?.[1];
    const word = new RegExp(String.raw`\b${label}\b`);
    // A label that also appears in the rows above is a vertex. The heading may have it as the name of a column.
    const isTotal = label && /\d/.test(text) && !filled.slice(1).some((i) => i < at && word.test(lines[i]));
    const isCount = ROW_COUNT.test(text);
    if (!isCount && !isTotal && !(hasCells && REMARK.test(text))) break;
    footer.unshift({
      line: at + 1,
      text,
      isSure: isCount || (Boolean(isTotal) && HAS_EMPTY_CELL.test(text)),
    });
  }
  return footer;
}
