import { paintedKindOf } from '../../algorithms/painted';
import {
  describePainting,
  marksOfPainting,
  type Painting,
  phaseOfPainting,
} from '../../algorithms/painted/describe';
import { faultOfSets } from '../../graph/vertex-sets';
import type { Mode, Spot } from '../../lab/feature';
import type { Lab } from '../../lab/lab';
import { pointAt } from '../../lab/screen';
import { solverIn } from '../../lab/solvers';
import { graphIn, type State } from '../../lab/state';
import { say, set } from '../../trace/sentence';
import type { Frame } from '../../trace/timeline';
import { chosenSetIndexIn, endStroke, setsWithStroke, toggleVertex } from './edits';
import { brush, PAINT_MODE } from './painting';

const resultIn = (state: State) => solverIn(state, state.run.algorithm.id)?.result;

function drawPainting(state: State, frame: Frame): Frame | undefined {
  const meantAs = paintedKindOf(state.run.algorithm.id);
  if (!meantAs) return undefined;
  const graph = graphIn(state);
  const sets = setsWithStroke(state);
  const chosen = chosenSetIndexIn(state);
  const isMidStroke = brush.of(state).stroke !== undefined;
  // The sets are checked only when the stroke has ended.
  const painting: Painting = isMidStroke
    ? { meantAs, sets, chosen }
    : { meantAs, sets, chosen, fault: faultOfSets(graph, sets, meantAs, chosen), outcome: resultIn(state) };
  return {
    ...frame,
    phase: phaseOfPainting(painting),
    step: {
      sentence: isMidStroke
        ? say`Set ${chosen + 1}: ${set(sets[chosen])}`
        : describePainting(graph, painting),
      marks: marksOfPainting(painting),
    },
  };
}

function extendStroke(lab: Lab, { subject }: Spot): void {
  const { stroke = [] } = brush.of(lab.state);
  if (subject?.kind === 'vertex' && !stroke.includes(subject.vertex))
    brush.set(lab, { stroke: [...stroke, subject.vertex] });
}

/** A drag from a vertex adds every vertex that it passes to the chosen set. A click adds or removes one vertex. */
export const paintMode: Mode = {
  id: PAINT_MODE,
  clicks: {
    accepts: (_, { kind }) => kind === 'vertex',
    click(lab, subject) {
      if (subject.kind !== 'vertex') return;
      if (subject.set === undefined) toggleVertex(lab, subject.vertex);
      else brush.set(lab, { chosen: subject.set });
    },
  },
  press(lab, start) {
    const { subject } = start;
    if (subject?.kind !== 'vertex') return undefined;
    return {
      move: (spot) =>
        lab.batch(() => {
          pointAt(lab, null);
          extendStroke(lab, start);
          extendStroke(lab, spot);
        }),
      release: (_, isTap) => (isTap ? toggleVertex(lab, subject.vertex) : endStroke(lab)),
      cancel: () => brush.set(lab, { stroke: undefined }),
    };
  },
  overlay: { needs: (state) => [brush.of(state), resultIn(state)], draw: drawPainting },
};
