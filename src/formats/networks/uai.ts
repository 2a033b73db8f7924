import { GraphBuilder, type Parsed } from '../builder';
import { InputError } from '../error';
import { isCount } from '../lines';
import { openingOf } from '../opening';
import type { Reader } from '../reader';
import { Tokens } from '../tokens';

/** Only the preamble matters: each function's scope is a clique. In a BAYES file its last variable is the child. */
function read(text: string): Parsed {
  const tokens = new Tokens(text, { comment: '#.*', word: String.raw`[^\s#]+` });
  const builder = new GraphBuilder();
  const count = (what: string) => {
    if (!isCount(tokens.current)) throw tokens.unexpected(what);
    return Number(tokens.next());
  };
  const isBayesian = tokens.accept('bayes');
  if (!isBayesian && !tokens.accept('markov')) throw tokens.unexpected('BAYES or MARKOV');
  const n = count('the number of variables');
  builder.numberedVertices(n, 0, tokens.line);
  for (let v = 0; v < n; v++) count('the size of a domain');
  for (let functions = count('the number of functions'); functions > 0; functions--) {
    const { line } = tokens;
    const scope: number[] = [];
    for (let size = count('the size of a scope'); size > 0; size--) {
      const v = count('a variable');
      if (v >= n)
        throw new InputError(`variable ${v} is out of range: the header allows 0 to ${n - 1}.`, line);
      scope.push(v);
    }
    if (isBayesian) builder.family(scope[scope.length - 1], scope.slice(0, -1), line);
    else builder.clique(scope, line);
  }
  return builder.finish();
}

export const uai: Reader = {
  id: 'uai',
  name: 'UAI model',
  // In small letters, `markov 1` may as well be an edge.
  recognises: (source) =>
    [/^(BAYES|MARKOV)\s+\d+\s+\d+\s+\d/m, /^(bayes|markov)(\n\d+\s+\d|([ \t]+\d+){4})/im].some((start) =>
      start.test(openingOf(source).replace(/#.*/g, '')),
    ),
  read: ({ text }) => read(text),
};
