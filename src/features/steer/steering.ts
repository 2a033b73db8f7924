import { remainingGraphIn } from '../../algorithms/elimination/elimination-graph';
import { ascending, type Graph } from '../../graph/graph';
import { pluralise } from '../../graph/words';
import type { ClickHandler, Feature } from '../../lab/feature';
import { select, selectedVertex } from '../../lab/screen';
import { graphIn, type State } from '../../lab/state';
import { canChoose, chooseVertex, isChoiceLast, undoChoice } from '../../lab/steering';
import { mark, markCurrent, markFill } from '../../trace/marks';
import { mouseOrTouch, name, say, set } from '../../trace/sentence';
import { type Frame, withMarks } from '../../trace/timeline';

/** When the user eliminates by hand: the pointed or selected vertex, whose elimination is previewed. */
function previewedVertex(state: State): number | undefined {
  const subject = state.screen.pointed ?? state.screen.selected;
  const isByHand = state.run.frame?.phase.isByHand && !state.mode.pen;
  return isByHand && subject?.kind === 'vertex' && canChoose(state, subject.vertex)
    ? subject.vertex
    : undefined;
}

function withPreview(graph: Graph, frame: Frame, v: number, isSelected: boolean): Frame {
  const remaining = remainingGraphIn(graph, frame);
  const neighbours = remaining.neighbours(v);
  const fill = remaining.fillEdgesOf(v);
  const widthNote =
    neighbours.length > (frame.value ?? 0) ? say` The width would rise to ${neighbours.length}.` : '';
  const tapHint = isSelected ? mouseOrTouch('', ' Tap it again to eliminate it.') : '';
  const sentence = say`Eliminating ${name(v)} would add ${fill.length === 0 ? 'no fill edge' : pluralise(fill.length, 'fill edge')} and make the bag ${set([v, ...neighbours].sort(ascending))}.${widthNote}${tapHint}`;
  return withMarks(frame, [mark('touched', neighbours), markCurrent(v), ...markFill(fill)], sentence);
}

/**
 * A touch screen has no hover. So when the user eliminates by hand, the first tap only selects the vertex, which shows
 * the preview.
 */
export const steeringClicks = (isTouch: () => boolean): ClickHandler => ({
  accepts: (state, subject) => subject.kind === 'vertex' && canChoose(state, subject.vertex),
  click(lab, subject) {
    if (subject.kind !== 'vertex') return;
    const needsPreview = lab.state.run.frame?.phase.isByHand && selectedVertex(lab.state) !== subject.vertex;
    if (needsPreview && isTouch()) select(lab, subject);
    else chooseVertex(lab, subject.vertex);
  },
});

export const steerFeature: Feature = {
  id: 'steer',
  clicks: steeringClicks(() => false),
  overlay: {
    needs: (state) => [previewedVertex(state), selectedVertex(state)],
    draw(state, frame) {
      const v = previewedVertex(state);
      return v === undefined ? undefined : withPreview(graphIn(state), frame, v, v === selectedVertex(state));
    },
  },
  commands: [
    {
      label: 'Undo choice',
      keys: ['Ctrl+Z'],
      enabled: isChoiceLast,
      run: undoChoice,
    },
  ],
};
