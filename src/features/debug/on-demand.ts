// The debugger's code that the first screen does not need. Each job that leads to a call of these functions loads this
// module first, so code that has the job's answer may call them without waiting.
export { withMistake } from './annotate';
export { findFirstMistake } from './find-first-mistake';
export { runCounterexampleSearch } from './run-search';
export { pairWithRival } from './pair-with-rival';
export { tryInstead } from './try-instead';
