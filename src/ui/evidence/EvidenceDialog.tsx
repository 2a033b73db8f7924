import { describeInterval, intervalOf } from '../../algorithms/bounds';
import { algorithmById } from '../../algorithms/registry';
import { vertexCount } from '../../graph/graph';
import { listJobs, resultsOf, useResults } from '../../state/results';
import { Dialog } from '../common/Dialog';
import { JobButton } from '../compare/JobButton';
import './evidence.css';
import { ChordalSide, LowerSide, UpperSide } from './Sides';

export default function EvidenceDialog() {
  const { graph, jobs } = useResults();
  const interval = intervalOf(graph, resultsOf(jobs));
  const found = listJobs(jobs).flatMap((job) => (job.result ? { job, result: job.result } : []));
  const isLower = ({ result }: (typeof found)[number]) => algorithmById(result.algorithm).bound === 'lower';
  const uppers = found.filter((entry) => !isLower(entry) && entry.result.value === interval.upper);
  const above = uppers.find(({ result }) => result.ordering ?? result.decomposition);
  // The plainest evidence first: a clique, a subgraph, a minor, and only then the word of a search.
  const lowers = [
    ...found.filter((entry) => isLower(entry) && entry.result.value === interval.lower),
    ...found.filter(({ result }) => result.lower === interval.lower),
  ];
  const below =
    lowers.find(({ result }) => result.witness ?? result.branchSets) ??
    lowers.find(({ result }) => result.lower !== undefined);
  const search = jobs.get('exact');
  const isEmpty = vertexCount(graph) === 0;
  return (
    <Dialog
      title={`Why ${describeInterval(interval).replace(', proved', '')}`}
      wide
      tools={interval.lower < interval.upper && search && <JobButton job={search} primary />}
    >
      {isEmpty && (
        <p>The graph has no vertices. Its one bag is empty, so by convention its treewidth is −1.</p>
      )}
      {!isEmpty &&
        (above ? (
          <UpperSide graph={graph} {...above} />
        ) : (
          <p className="muted">The upper bound is still being worked out.</p>
        ))}
      {!isEmpty &&
        (below ? (
          <LowerSide {...below} bound={interval.lower} />
        ) : (
          <p className="muted">The lower bound is still being worked out.</p>
        ))}
      {!isEmpty && <ChordalSide graph={graph} />}
    </Dialog>
  );
}
