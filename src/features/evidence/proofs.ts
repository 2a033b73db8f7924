import { findingOf, type Result } from '../../algorithms/outcome';
import { type PaintedKind, paintedKindOf } from '../../algorithms/painted';
import { algorithmById } from '../../algorithms/registry';
import type { VertexSets } from '../../graph/vertex-sets';
import type { Solver } from '../../lab/solvers';

export interface LowerBoundProof {
  readonly kind: (typeof KINDS_SIMPLEST_FIRST)[number];
  readonly solver: Solver;
  /** The branch sets of a minor, or the sets of a bramble. A subgraph has one set for each of its vertices. */
  readonly sets: VertexSets;
}

/** The kinds of proof, from the easiest to check by eye to the hardest. */
const KINDS_SIMPLEST_FIRST = [
  'clique',
  'complete minor',
  'subgraph',
  'minor',
  'bramble',
  'searched minor',
  'search',
] as const;

/** The proofs in a solver's result, if its lower bound is exactly `bound`. */
function proofsBy(solver: Solver, bound: number): LowerBoundProof[] {
  const { result } = solver;
  if (!result) return [];
  const gap = findingOf(result, 'gap');
  const isLowerBound = algorithmById(result.algorithm).bound === 'lower';
  const lower = gap?.lower ?? (isLowerBound ? result.value : undefined);
  if (lower !== bound) return [];
  const searched = findingOf(result, 'searched')?.branchSets;
  const proofs: LowerBoundProof[] = [];
  if (gap) proofs.push({ kind: searched ? 'searched minor' : 'search', solver, sets: searched ?? [] });
  const bramble = findingOf(result, 'bramble')?.sets;
  if (bramble) proofs.push({ kind: 'bramble', solver, sets: bramble });
  const sets =
    findingOf(result, 'subgraph')?.witness.map((v) => [v]) ?? findingOf(result, 'minor')?.branchSets;
  if (!sets) return proofs;
  const isComplete = sets.length === bound + 1;
  const isSubgraph = sets.every(({ length }) => length === 1);
  const subgraphKind = isComplete ? 'clique' : 'subgraph';
  const minorKind = isComplete ? 'complete minor' : 'minor';
  return [...proofs, { kind: isSubgraph ? subgraphKind : minorKind, solver, sets }];
}

/** The proof of a lower bound that is easiest to check by eye. */
export const simplestProof = (solvers: readonly Solver[], bound: number): LowerBoundProof | undefined =>
  solvers
    .flatMap((solver) => proofsBy(solver, bound))
    .sort(
      (a, b) =>
        KINDS_SIMPLEST_FIRST.indexOf(a.kind) - KINDS_SIMPLEST_FIRST.indexOf(b.kind) ||
        a.sets.length - b.sets.length,
    )
    .at(0);

export interface PaintedProof {
  readonly meantAs: PaintedKind;
  readonly solver: Solver;
  readonly result: Result;
}

/** The minor and the bramble that the user has painted. Each is included only if it is valid. */
export const paintedProofs = (solvers: readonly Solver[]): PaintedProof[] =>
  solvers.flatMap((solver) => {
    const { algorithm, result } = solver;
    const meantAs = paintedKindOf(algorithm);
    return meantAs && result ? { meantAs, solver, result } : [];
  });
