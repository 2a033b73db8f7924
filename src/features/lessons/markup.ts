/**
 * The notation of the lessons' text.
 *
 *   *bag*               a new term
 *   {treewidth}         a number that `facts.ts` computes for the scene's graph
 *   <Click|Tap>         words for a mouse, and words for a touch screen
 *   [b]                 the vertex b
 *   [fill edges|fill]   words that name something in the picture; `targets.ts` lists what may follow the bar
 */
export interface Phrase {
  readonly words: string;
  readonly target?: string;
}

export function phrasesOf(text: string, isTouch: boolean): Phrase[] {
  const worded = text.replace(/<([^|<>]*)\|([^<>]*)>/g, isTouch ? '$2' : '$1');
  return worded.split(/\[(.*?)\]/).map((part, i) => {
    if (i % 2 === 0) return { words: part };
    const [words, target = `vertex ${words}`] = part.split('|');
    return { words, target };
  });
}
