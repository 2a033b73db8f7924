import { GraphBuilder, type Parsed } from '../builder';
import { opens, type Reader } from '../reader';
import { C_COMMENT, STRING, Tokens, withoutQuotes } from '../tokens';

/** BIF and Hugin's NET differ, for our purpose, only in their keywords and comments. */
interface Dialect {
  readonly comment: string;
  readonly variables: readonly string[];
  readonly table: string;
}

function read(text: string, { comment, variables, table }: Dialect): Parsed {
  const tokens = new Tokens(text, comment, String.raw`${STRING}|[^\s{}()|,;"%]+`);
  const builder = new GraphBuilder();
  const name = () => {
    if (/^[{}()|,;]?$/.test(tokens.current)) throw tokens.unexpected('the name of a variable');
    return withoutQuotes(tokens.next());
  };

  function item(): void {
    const { line } = tokens;
    if (variables.some((word) => tokens.accept(word))) {
      builder.declare(name(), line);
    } else if (tokens.accept(table)) {
      // ( child | parent, parent ), where old files leave out the bar.
      const family: number[] = [];
      tokens.expect('(');
      tokens.until(
        ')',
        () => tokens.accept('|') || tokens.accept(',') || family.push(builder.vertex(name(), line)),
      );
      builder.family(family[0], family.slice(1), line);
    } else if (tokens.accept('class')) {
      name();
      tokens.expect('{');
      tokens.until('}', item);
    } else if (tokens.current === '}') {
      throw tokens.unexpected('a variable or a table');
    } else {
      tokens.skip();
    }
  }
  while (tokens.current !== '') item();
  if (builder.names.length === 0) throw tokens.unexpected(`"${variables[0]}"`);
  builder.warnOfUndeclared();
  return builder.finish();
}

export const bif: Reader = {
  id: 'bif',
  name: 'Bayesian network (BIF)',
  recognises: (source) => opens(source, /^(network|variable)\s+("[^"\n]*"|[^\s{]+)\s*\{(?!')/im),
  read: ({ text }) => read(text, { comment: C_COMMENT, variables: ['variable'], table: 'probability' }),
};

export const hugin: Reader = {
  id: 'hugin',
  name: 'Bayesian network (Hugin)',
  recognises: (source) => opens(source, /^(net|(class|(\w+ )?node)\s+\w+)\s*\{(?!')/im),
  read: ({ text }) =>
    read(text, { comment: '%.*', variables: ['node', 'decision', 'utility'], table: 'potential' }),
};
