/**
 * The parts of a long regular expression, in order. The keys only tell the reader what each part matches. The flags
 * of a part are ignored, and the parts are joined as they are, without a group around each.
 */
type PatternParts = Readonly<Record<string, RegExp | string>>;

const sourcesOf = (parts: PatternParts) =>
  Object.values(parts).map((part) => (typeof part === 'string' ? part : part.source));

/** `a|b|c`: matches any one of the parts. An earlier part is tried first. */
export const anyOf = (parts: PatternParts, flags?: string): RegExp =>
  new RegExp(sourcesOf(parts).join('|'), flags);

/** `abc`: matches the parts one after another. A part that has alternatives needs a group of its own. */
export const sequence = (parts: PatternParts, flags?: string): RegExp =>
  new RegExp(sourcesOf(parts).join(''), flags);
