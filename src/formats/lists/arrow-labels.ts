import { quoted } from '../../graph/words';
import { sequence } from './patterns';

/** Cypher's `-[:KNOWS]->` and `<-[r]-`, between vertices in round brackets. The group is the label. */
const CYPHER_ARROW = /(?<=\) ?)<?-{1,2} ?\[([^[\]\r\n]{0,200})\] ?-{1,2}>?(?= ?\()/g;
/** Cypher's `(a)` and `(a:Person {age: 30})` */
const CYPHER_VERTEX = sequence(
  {
    name: /\(([\p{L}\w]{1,100})/u,
    label: /(?: ?:[\p{L}\w:]{1,100})?/u,
    properties: /(?: ?\{[^{}\r\n]{0,200}\})?\)/,
  },
  'gu',
);
/** The part of an arrow that follows its label. */
const ARROW_END = /(?:[-–—]{1,3}>?|→)/;

/** Arrows with a label, which is the first group. In `a-b-c` and `(0,1)-(1,1)-(1,2)`, the middle is a vertex. */
const LABELLED_ARROWS = [
  // `a -[x]-> b` and `a--(5)--b`: the label has brackets, and the vertices have none.
  sequence(
    {
      afterVertex: /(?<=[\p{L}\w"'] ?)/u,
      arrowStart: /<?[-–—]{1,3}/,
      label: / ?[[(]([^()[\]\r\n]{1,100})[\])] ?/,
      arrowEnd: ARROW_END,
      beforeVertex: /(?= ?[\p{L}\w"'])/u,
    },
    'gu',
  ),
  // `a -x-> b` and `a --5-- b`: the label touches the arrow, and the vertices do not.
  sequence(
    {
      afterVertex: /(?<=[^\s,;] )/,
      arrowStart: /<?[-–—]{1,3}/,
      label: /([\p{L}\w][\p{L}\w. ]{0,40})(?<! )/u,
      arrowEnd: ARROW_END,
      beforeVertex: /(?= [^\s,;])/,
    },
    'gu',
  ),
  // `a -- x --> b`: only the second half has a head.
  /(?<=\S )-- ([\p{L}\w][\p{L}\w. ]{0,40}) -->/gu,
  // `a -->|x| b`
  /-{1,3}[->] ?\|([^|\r\n]{1,100})\|/g,
];

/** `a-x->b`, where `a-x` could also be a name. */
const UNSPACED_ARROW = sequence(
  {
    source: /(?<![\p{L}\w-])([\p{L}\w]+)/u,
    labelBetweenEqualDashes: String.raw`(-{1,2})([\p{L}\w.]+)\2>`,
    target: /([\p{L}\w]+)(?![\p{L}\w-])/u,
  },
  'gu',
);

/** The labels, if every arrow is written like `a-x->b`, and some arrow starts where another ends. */
function unspacedLabelsOf(text: string): string[] {
  const arrows = [...text.matchAll(UNSPACED_ARROW)];
  const targets = new Set(arrows.map((arrow) => arrow[4]));
  const formPath = arrows.some((arrow) => targets.has(arrow[1]));
  return formPath && arrows.length === text.split('->').length - 1 ? arrows.map((arrow) => arrow[3]) : [];
}

/** Only this many characters are searched for a first label, so that a long text without labels costs little. */
const HEAD_LENGTH = 5000;

/** Removes the labels from arrows, where they would be read as vertices. Every line keeps its number. */
export function withoutArrowLabels(given: string): { text: string; guess?: string } {
  const head = given.slice(0, HEAD_LENGTH);
  const labelIn = (pattern: RegExp) => [...head.matchAll(pattern)].at(0)?.[1];
  const result = (text: string, label: string) => ({
    text,
    guess: `Text inside an arrow, such as ${quoted(label)}, was read as the label of an edge, and ignored.`,
  });

  const relation = labelIn(CYPHER_ARROW);
  if (relation !== undefined)
    return result(given.replace(CYPHER_ARROW, ' -- ').replace(CYPHER_VERTEX, '$1'), relation);
  const label = LABELLED_ARROWS.map(labelIn).find((found) => found !== undefined);
  // Names in quotes may hold anything.
  const stripped = (text: string, pattern: RegExp) =>
    text.replace(new RegExp(`"[^"\\r\\n]*"|${pattern.source}`, pattern.flags), (found) =>
      found.startsWith('"') ? found : ' -- ',
    );
  if (label !== undefined) {
    const text = LABELLED_ARROWS.reduce(stripped, given);
    if (text !== given) return result(text, label);
  }
  const unspaced = unspacedLabelsOf(
    head.slice(0, given.length > HEAD_LENGTH ? head.lastIndexOf('\n') : HEAD_LENGTH),
  ).at(0);
  return unspaced === undefined
    ? { text: given }
    : result(given.replace(UNSPACED_ARROW, '$1 -- $4'), unspaced);
}
