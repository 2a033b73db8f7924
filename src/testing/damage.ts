const SCRAPS = [
  ...Array.from('"\'{}[]()<>\n ,:;-=#%.\\|~0'),
  '-1',
  '99999999999',
  '1e9',
  '__proto__',
  'null',
  '/*',
  '(*',
  '\ud800',
  '->',
  '<-',
  '\n\n',
  '[]',
  '()',
  '{}',
];

/** A text with up to three pieces cut out, put in or repeated. */
export function damaged(text: string, random: () => number): string {
  const below = (count: number) => Math.floor(random() * count);
  let mutant = text;
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const at = below(mutant.length);
    const inserted = ['', SCRAPS[below(SCRAPS.length)], text.substr(below(text.length), below(20))][below(3)];
    mutant = mutant.slice(0, at) + inserted + mutant.slice(at + below(4) ** 2);
  }
  return mutant;
}
