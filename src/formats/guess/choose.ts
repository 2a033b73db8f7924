import { edgeCount, isSameGraph, vertexCount } from '../../graph/graph';
import type { Parsed } from '../builder';
import { InputError, LimitError } from '../error';
import { Account, type Standing, STANDINGS } from './account';
import type { Way } from './formats';

/** One way to read a text. It fills the account, unless it has the graph from elsewhere. */
export interface Attempt {
  readonly way: Way;
  /** It takes the text as code. */
  readonly isCode?: boolean;
  /** It only throws the error that kept all the ways of some notation from being tried. */
  readonly isStandIn?: boolean;
  read(account: Account): Parsed | void;
}

export interface Candidate {
  readonly way: Way;
  readonly parsed: Parsed;
  readonly standing: Standing;
  readonly check?: string;
  readonly isGuess: boolean;
  readonly isClaimed: boolean;
  readonly isCode: boolean;
}

export interface Failure {
  readonly way: Way;
  readonly error: InputError;
  readonly isCode: boolean;
  readonly isClaimed: boolean;
}

export interface ChosenReading {
  /** The readings that give different graphs, the most convincing first. */
  readonly candidates: readonly Candidate[];
  /** What spoke against the others, and against the doubtful ones. */
  readonly failures: readonly Failure[];
}

const rank = ({ standing }: Candidate) => STANDINGS.indexOf(standing);

/** Tries every way, and ranks them. Of equally good ones, the earlier wins. A `long` text stops at the first sure one. */
export function weigh(
  attempts: Iterable<Attempt>,
  { long, asked }: { long: boolean; asked: boolean },
): ChosenReading {
  const all: Candidate[] = [];
  const failures: Failure[] = [];
  for (const attempt of attempts) {
    const { way, isCode = false } = attempt;
    const account = new Account(long && !asked);
    try {
      const parsed = attempt.read(account) ?? account.finish();
      const { standing, check, isGuess, objection, isClaimed, graphCount } = account;
      if (asked || !account.isRuledOut)
        all.push({ way, parsed: { ...parsed, graphCount }, standing, check, isGuess, isClaimed, isCode });
      if (objection) failures.push({ way, error: objection, isCode, isClaimed });
      if (long && (standing === 'checked' || standing === 'plain')) break;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const isOverLimit = error instanceof LimitError && account.names.length > 0 && !account.objection;
      failures.push({ way, error, isCode, isClaimed: account.isClaimed });
      if (long && isOverLimit && all.length === 0) throw error;
    }
  }
  const candidates = all.sort((a, b) => rank(a) - rank(b));
  return {
    candidates: candidates.filter((one, i) => !candidates.slice(0, i).some((other) => isAlike(one, other))),
    failures,
  };
}

const isAlike = ({ parsed: { graph: a } }: Candidate, { parsed: { graph: b } }: Candidate) =>
  vertexCount(a) === vertexCount(b) && edgeCount(a) === edgeCount(b) && isSameGraph(a, b);

/** The reading to believe, if there is one. Unless it has passed a check, it yields to a format that claims the text. */
export function winnerOf({ candidates, failures }: ChosenReading): Candidate | undefined {
  const best = candidates.at(0);
  if (!best || best.standing === 'doubtful') return undefined;
  const isOverruled =
    best.standing !== 'checked' &&
    failures.some(({ isClaimed, isCode }) => isClaimed && !(isCode && best.isCode));
  return isOverruled ? undefined : best;
}
