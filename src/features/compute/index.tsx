import { runsOnDecomposition } from '../../algorithms/kinds';
import { independentSetOnTree } from '../../algorithms/problems';
import type { State } from '../../lab/state';
import { markOf } from '../../trace/marks';
import { onDemand } from '../../ui/common/onDemand';
import { useSelect } from '../../ui/context';
import type { Plugin } from '../../ui/plugin';
import { computeFeature } from './computing';
import { selectedVariableFeature, showsVariableTable } from './selected-variable';

const ComputeFields = onDemand(() => import('./ComputeFields'));
const TablePane = onDemand(() => import('./TablePane'));
const VariableTable = onDemand(() => import('./VariableTable'));

const BesideTree = () => (useSelect(showsVariableTable) ? <VariableTable /> : <TablePane />);
const SubtreeValues = onDemand(() => import('./SubtreeValues'));

const usesDecomposition = ({ run }: State) => runsOnDecomposition(run.algorithm);

/** Computations that use a decomposition: dynamic programming, and inference in a network. */
export const compute: Plugin = {
  ...computeFeature,
  parts: [selectedVariableFeature],
  dialogs: { weights: onDemand(() => import('./WeightsDialog')) },
  slots: {
    runFields: {
      Component: ComputeFields,
      when: (state) => usesDecomposition(state) || state.run.algorithm === independentSetOnTree,
    },
    secondPane: {
      Component: SubtreeValues,
      when: ({ shown }) => markOf(shown.frame, 'subtree-values') !== undefined,
    },
    besideTree: {
      Component: BesideTree,
      when: (state) =>
        showsVariableTable(state) ||
        (usesDecomposition(state) && state.shown.frame?.phase.shows === 'decomposition'),
    },
  },
};
