import { quoted } from '../../graph/words';

/** Cypher's `-[:KNOWS]->` and `<-[r]-`, which stand between vertices in round brackets. */
const IN_PATTERN = /(?<=\) ?)<?-{1,2} ?\[([^[\]\r\n]{0,200})\] ?-{1,2}>?(?= ?\()/g;
/** Cypher's `(a)` and `(a:Person {age: 30})` */
const PATTERN_VERTEX = /\(([\p{L}\w]{1,100})(?: ?:[\p{L}\w:]{1,100})?(?: ?\{[^{}\r\n]{0,200}\})?\)/gu;

/** Arrows with a label, which is the first group. In `a-b-c` and `(0,1)-(1,1)-(1,2)`, the middle is a vertex. */
const LABELLED = [
  // `a -[x]-> b` and `a--(5)--b`: the label has brackets, and the vertices have none.
  /(?<=[\p{L}\w"'] ?)<?[-–—]{1,3} ?[[(]([^()[\]\r\n]{1,100})[\])] ?(?:[-–—]{1,3}>?|→)(?= ?[\p{L}\w"'])/gu,
  // `a -x-> b` and `a --5-- b`: the label touches the arrow, and the vertices do not.
  /(?<=[^\s,;] )<?[-–—]{1,3}([\p{L}\w][\p{L}\w. ]{0,40})(?<! )(?:[-–—]{1,3}>?|→)(?= [^\s,;])/gu,
  // `a -- x --> b`: only the second half has a head.
  /(?<=\S )-- ([\p{L}\w][\p{L}\w. ]{0,40}) -->/gu,
  // `a -->|x| b`
  /-{1,3}[->] ?\|([^|\r\n]{1,100})\|/g,
];

/** `a-x->b`, where `a-x` could also be a name. */
const TIGHT = /(?<![\p{L}\w-])([\p{L}\w]+)(-{1,2})([\p{L}\w.]+)\2>([\p{L}\w]+)(?![\p{L}\w-])/gu;

/** The labels, if every arrow is written so, and one starts where another ends. */
function tightLabelsOf(text: string): string[] {
  const arrows = [...text.matchAll(TIGHT)];
  const targets = new Set(arrows.map((arrow) => arrow[4]));
  const meet = arrows.some((arrow) => targets.has(arrow[1]));
  return meet && arrows.length === text.split('->').length - 1 ? arrows.map((arrow) => arrow[3]) : [];
}

/** Labels show in the first lines, so a long text without them is not searched. */
const HEAD = 5000;

/** Takes the labels off arrows, where they would pass for vertices. Every line keeps its number. */
export function withoutArrowLabels(given: string): { text: string; guess?: string } {
  const head = given.slice(0, HEAD);
  const labelIn = (pattern: RegExp) => [...head.matchAll(pattern)].at(0)?.[1];
  const result = (text: string, label: string) => ({
    text,
    guess: `Text inside an arrow, such as ${quoted(label)}, was read as the label of an edge, and ignored.`,
  });

  const relation = labelIn(IN_PATTERN);
  if (relation !== undefined)
    return result(given.replace(IN_PATTERN, ' -- ').replace(PATTERN_VERTEX, '$1'), relation);
  const label = LABELLED.map(labelIn).find((found) => found !== undefined);
  // Names in quotes may hold anything.
  const stripped = (text: string, pattern: RegExp) =>
    text.replace(new RegExp(`"[^"\\r\\n]*"|${pattern.source}`, pattern.flags), (found) =>
      found.startsWith('"') ? found : ' -- ',
    );
  if (label !== undefined) {
    const text = LABELLED.reduce(stripped, given);
    if (text !== given) return result(text, label);
  }
  const tight = tightLabelsOf(head.slice(0, given.length > HEAD ? head.lastIndexOf('\n') : HEAD)).at(0);
  return tight === undefined ? { text: given } : result(given.replace(TIGHT, '$1 -- $4'), tight);
}
