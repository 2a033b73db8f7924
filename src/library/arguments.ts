/** Names the type of a value for an error message, such as "a string", "an array" or "a Map". */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  const hasClassName = typeof value === 'object' && !/^(Array|Object)$/.test(tag);
  const plainKind = Array.isArray(value) ? 'array' : typeof value;
  const kind = hasClassName ? tag : plainKind;
  return `${/^[aeio]/i.test(kind) ? 'an' : 'a'} ${kind}`;
}

/** Whether a value is an iterable object, such as an array, a typed array or a set. A string does not count. */
export const isCollection = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;

/** The warnings printed so far. A program that calls the library in a loop gets each warning only once. */
const warned = new Set<string>();

/**
 * Returns the options of a call, and warns about each option that is not `known`. An unknown option is not an error,
 * because working programs may pass one. A number counts as no options, because `Array.map` passes an index as the
 * second argument.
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
