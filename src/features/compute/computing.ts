import type { Feature } from '../../lab/feature';
import type { Lab } from '../../lab/lab';
import { seek } from '../../lab/run';
import { graphIn, slice } from '../../lab/state';
import { changeSettings } from '../../lab/workspace';
import { markOf, marksOf } from '../../trace/marks';
import type { TableRow } from '../../trace/table';
import { marksOfSolution, partialSolutionOf } from '../../trace/table';
import { withMarks } from '../../trace/timeline';

/** The row that the user points at in the current step's table. The graph shows its partial solution. */
export const computeSlice = slice<{ row?: TableRow }>('compute', {});

/** Sets a state of a variable as evidence, or removes that evidence if it is set. The run stays at its step. */
export function toggleEvidence(lab: Lab, vertex: number, state: number): void {
  const { names, network } = graphIn(lab.state);
  const { evidence = [] } = lab.state.workspace.settings;
  const name = names[vertex];
  const stateName = network?.states[vertex][state] ?? '';
  const wasSet = evidence.some(([variable, observed]) => variable === name && observed === stateName);
  const others = evidence.filter(([variable]) => variable !== name);
  const step = lab.state.shown.frame?.index ?? 0;
  lab.batch(() => {
    changeSettings(lab, { evidence: wasSet ? others : [...others, [name, stateName]] });
    seek(lab, step);
  });
}

export const computeFeature: Feature = {
  id: 'compute',
  settle: (state, before) =>
    state.run.frame === before.run.frame ? undefined : computeSlice.changed(state, { row: undefined }),
  clicks: {
    accepts: (_, subject) => subject.kind === 'vertex' && subject.state !== undefined,
    click: (lab, subject) =>
      subject.kind === 'vertex' && toggleEvidence(lab, subject.vertex, subject.state ?? 0),
  },
  overlay: {
    needs: (state) => [computeSlice.of(state).row],
    draw(state, frame) {
      const { row } = computeSlice.of(state);
      const table = markOf(frame, 'table')?.table;
      if (!row || !table?.states) return undefined;
      return withMarks(frame, [
        ...marksOf(frame, 'table'),
        ...marksOfSolution(table.states, partialSolutionOf(table, row)),
      ]);
    },
  },
};
