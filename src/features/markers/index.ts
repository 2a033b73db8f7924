import { toggleInList } from '../../graph/graph';
import { pluralise } from '../../graph/words';
import type { Feature } from '../../lab/feature';
import { slice, type State } from '../../lab/state';
import { eventOf } from '../../trace/events';
import { mark, markOf } from '../../trace/marks';
import { CLICK, say, set, singularOrPlural } from '../../trace/sentence';
import { withMarks } from '../../trace/timeline';

/** The vertices on which the user has put a marker, the newest last. */
const placedMarkers = slice<{ markers: readonly number[] }>('markers', { markers: [] });

/** The bramble of the current step. In the game there is none, because a click is a move there. */
const brambleIn = ({ run }: State) =>
  eventOf(run.frame?.step, 'turn') ? undefined : markOf(run.frame, 'bramble');

/**
 * Lets the user place markers to try to hit every set of the bramble on screen. There is one marker fewer than the
 * bramble's order, so some set is always missed.
 */
export const markers: Feature = {
  id: 'markers',
  settle: (state, before) =>
    state.run.frame !== before.run.frame && placedMarkers.of(state).markers.length > 0
      ? placedMarkers.changed(state, { markers: [] })
      : undefined,
  clicks: {
    accepts: (state, { kind }) => kind === 'vertex' && (brambleIn(state)?.order ?? 0) > 1,
    click(lab, subject) {
      const maxMarkers = (brambleIn(lab.state)?.order ?? 0) - 1;
      if (subject.kind === 'vertex')
        placedMarkers.set(lab, {
          markers: toggleInList(placedMarkers.of(lab.state).markers, subject.vertex).slice(-maxMarkers),
        });
    },
  },
  overlay: {
    needs: (state) => [placedMarkers.of(state)],
    draw(state, frame) {
      const bramble = brambleIn(state);
      const { markers: placed } = placedMarkers.of(state);
      if (!bramble || placed.length === 0) return undefined;
      const { sets, order } = bramble;
      const missed = sets.filter((members) => !members.some((v) => placed.includes(v)));
      const shown = sets.indexOf(missed[0]);
      const markersLeft = order - 1 - placed.length;
      const next =
        markersLeft > 0
          ? `You have ${pluralise(markersLeft, 'marker')} left.`
          : say`${CLICK} another vertex to move the oldest marker there.`;
      return withMarks(
        { ...frame, phase: { ...frame.phase, terms: { picked: 'marker' } } },
        [
          { ...bramble, shown, markers: placed },
          { kind: 'region', vertices: missed[0], term: 'a missed set' },
          mark('picked', placed),
        ],
        say`The ${singularOrPlural(placed, 'marker misses', 'markers miss')} set ${shown + 1}, ${set(missed[0])}${missed.length > 1 ? `, and ${pluralise(missed.length - 1, 'other set')}` : ''}. ${next}`,
      );
    },
  },
};
