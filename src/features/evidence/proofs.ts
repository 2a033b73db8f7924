import { findingOf, type Result } from '../../algorithms/outcome';
import { meaningIn, type MeantAs } from '../../algorithms/painted';
import { algorithmById } from '../../algorithms/registry';
import type { Solver } from '../../lab/solvers';

type Sets = readonly (readonly number[])[];

export interface Proof {
  readonly kind: (typeof PLAINEST_FIRST)[number];
  readonly solver: Solver;
  /** The branch sets or the bramble's sets. A subgraph has one for each vertex. */
  readonly sets: Sets;
}

const PLAINEST_FIRST = [
  'clique',
  'complete minor',
  'subgraph',
  'minor',
  'bramble',
  'searched minor',
  'search',
] as const;

function proofsBy(solver: Solver, bound: number): Proof[] {
  const { result } = solver;
  const gap = findingOf(result, 'gap');
  if (
    !result ||
    (gap?.lower ?? (algorithmById(result.algorithm).bound === 'lower' && result.value)) !== bound
  )
    return [];
  const searched = findingOf(result, 'searched')?.branchSets;
  const proofs: Proof[] = gap
    ? [{ kind: searched ? 'searched minor' : 'search', solver, sets: searched ?? [] }]
    : [];
  const bramble = findingOf(result, 'bramble')?.sets;
  if (bramble) proofs.push({ kind: 'bramble', solver, sets: bramble });
  const sets =
    findingOf(result, 'subgraph')?.witness.map((v) => [v]) ?? findingOf(result, 'minor')?.branchSets;
  if (!sets) return proofs;
  const isComplete = sets.length === bound + 1;
  const isSubgraph = sets.every(({ length }) => length === 1);
  const kind = isSubgraph ? (isComplete ? 'clique' : 'subgraph') : isComplete ? 'complete minor' : 'minor';
  return [...proofs, { kind, solver, sets }];
}

/** The proof of a lower bound that is easiest to check by eye. */
export const simplestProof = (solvers: readonly Solver[], bound: number): Proof | undefined =>
  solvers
    .flatMap((solver) => proofsBy(solver, bound))
    .sort(
      (a, b) =>
        PLAINEST_FIRST.indexOf(a.kind) - PLAINEST_FIRST.indexOf(b.kind) || a.sets.length - b.sets.length,
    )
    .at(0);

export interface PaintedProof {
  readonly meantAs: MeantAs;
  readonly solver: Solver;
  readonly result: Result;
}

/** The user's own minor and bramble, as far as they are valid. */
export const paintedProofs = (solvers: readonly Solver[]): PaintedProof[] =>
  solvers.flatMap((solver) => {
    const { algorithm, result } = solver;
    const meantAs = meaningIn(algorithm);
    return meantAs && result ? { meantAs, solver, result } : [];
  });
