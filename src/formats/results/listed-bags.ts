import { type Edge, range } from '../../graph/graph';
import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { parseJson } from '../json';

import * as v from 'valibot';

/** Bags as a file words them, with their tree if it has one. */
export interface ListedBags {
  readonly bags: readonly (readonly string[])[];
  readonly tree?: readonly Edge[];
}

const Word = v.pipe(v.union([v.string(), v.number()]), v.transform(String));
const Bags = v.array(v.array(Word));
const Links = v.optional(v.array(v.tuple([Word, Word])));
const Whole = v.object({
  bags: v.union([Bags, v.record(v.string(), v.array(Word))]),
  tree: Links,
  edges: Links,
});

/** `[[…], …]`, or `{ "bags": …, "tree": … }`. Bags that are listed by key are joined by those keys. */
export function bagsInJson(text: string): ListedBags | undefined {
  if (!/^\s*(\[\s*\[|\{\s*")/.test(text)) return undefined;
  const json = parseJson(text.replace(/^\s*\[[^"]*$/, (python) => python.replaceAll("'", '"')));
  const result = v.safeParse(Whole, Array.isArray(json) ? { bags: json } : json);
  if (!result.success)
    throw new InputError(
      'expected a list of bags, or an object with "bags" and perhaps "tree": a list of pairs.',
    );
  const { bags, edges, tree = edges } = result.output;
  const keys = Object.keys(bags);
  const ends = tree?.flat() ?? [];
  const isFromOne = Array.isArray(bags) && !ends.includes('0') && ends.includes(String(keys.length));
  const places = new Map(keys.map((key, i) => [isFromOne ? String(i + 1) : key, i]));
  const placeOf = (end: string) => {
    const place = places.get(end);
    if (place === undefined)
      throw new InputError(`the tree names the bag ${quoted(end)}, but there is none such.`);
    return place;
  };
  return { bags: Object.values(bags), tree: tree?.map(([a, b]) => [placeOf(a), placeOf(b)]) };
}

const TEXT = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`;
const FROZEN = new RegExp(String.raw`frozenset\((?:\{((?:${TEXT}|[^'"{}])*)\})?\)`, 'g');
const ITEM = new RegExp(String.raw`${TEXT}|\([^()]*\)|np\.\w+\([^()]*\)|[^\s,]+`, 'g');

const nameIn = (item: string) =>
  item
    .replace(/^np\.\w+\((.*)\)$/, '$1')
    .replace(/^(['"])(.*)\1$/, (_, __, inner: string) => inner.replace(/\\(.)/g, '$1'));

/** What Python prints of NetworkX's decomposition: its nodes, its edges, or both. */
export function bagsInPython(text: string): ListedBags | undefined {
  const found = [...text.matchAll(FROZEN)];
  if (found.length === 0) return undefined;
  const places = new Map<string, number>();
  const bags: string[][] = [];
  const ids = found.map(([, inner = '']) => {
    const bag = (inner.match(ITEM) ?? []).map(nameIn).sort();
    const key = JSON.stringify(bag);
    if (!places.has(key)) places.set(key, bags.push(bag) - 1);
    return places.get(key) ?? 0;
  });
  const after = (i: number) => text.slice(found[i].index + found[i][0].length, found.at(i + 1)?.index);
  const tree = range(found.length - 1).flatMap((i): Edge[] =>
    /\(\s*$/.test(i > 0 ? after(i - 1) : text.slice(0, found[0].index)) &&
    /^\s*,\s*$/.test(after(i)) &&
    /^\s*(\)|,\s*\{)/.test(after(i + 1))
      ? [[Math.min(ids[i], ids[i + 1]), Math.max(ids[i], ids[i + 1])]]
      : [],
  );
  return {
    bags,
    tree: tree.length > 0 ? [...new Map(tree.map((edge) => [String(edge), edge])).values()] : undefined,
  };
}
