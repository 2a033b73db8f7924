// The debugger's code that the first screen does without. A job loads it before its answer is used.
export { withMistake } from './annotate';
export { findFirstMistake } from './judge';
export { carryOut } from './search-work';
export { pairWith } from './pair-with';
export { tryInstead } from './try-instead';
