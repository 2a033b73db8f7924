/** What a value is, for a message that says why it cannot be used. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  const kind =
    typeof value === 'object' && !/^(Array|Object)$/.test(tag)
      ? tag
      : Array.isArray(value)
        ? 'array'
        : typeof value;
  return `${/^[aeio]/i.test(kind) ? 'an' : 'a'} ${kind}`;
}

/** An array, a typed array, a set, or the like. A string is none. */
export const isCollection = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;

/** A program that calls us in a loop hears each warning once. */
const warned = new Set<string>();

/**
 * The options of a call, after a warning about each that is not `known`. That is no error, because programs that
 * work may pass one. A number stands for no options, because `map` passes an index as the second argument.
 */
export function optionsOf<T extends object>(
  call: string,
  given: T | undefined,
  known: readonly string[],
): Partial<T> {
  if (!given || typeof given === 'number') return {};
  if (typeof given !== 'object' || Array.isArray(given))
    throw new TypeError(
      `The options of ${call} must be an object such as { ${known[0]}: … }, not ${kindOf(given)}.`,
    );
  const stemOf = (name: string) => name.toLowerCase().replace(/[_-]|s$/g, '');
  for (const name of Object.keys(given)) {
    if (known.includes(name)) continue;
    const meant = known.find((option) => stemOf(option) === stemOf(name));
    const advice = meant ? `Did you mean "${meant}"?` : `Its options are ${known.join(', ')}.`;
    const warning = `treewidth-lab: ${call} ignores the unknown option "${name}". ${advice}`;
    if (!warned.has(warning)) console.warn(warning);
    warned.add(warning);
  }
  return given;
}
