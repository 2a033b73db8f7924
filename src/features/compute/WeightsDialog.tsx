import { useState } from 'react';
import { withWeights } from '../../graph/graph';
import { parseWeight, weightOf } from '../../graph/weights';
import { quoted } from '../../graph/words';
import { seek } from '../../lab/run';
import { selectedVertex, showDialog } from '../../lab/screen';
import { editDrawing } from '../../lab/workspace';
import { Dialog } from '../../ui/common/Dialog';
import { useGraph, useLab, useSelect } from '../../ui/context';

import './weights.css';

/** A field for the weight of each vertex. Saving is one step to undo. */
export default function WeightsDialog() {
  const lab = useLab();
  const graph = useGraph();
  const focused = useSelect(selectedVertex) ?? 0;
  const [texts, setTexts] = useState(() => graph.names.map((_, v) => String(weightOf(graph, v))));
  const [wasSubmitted, setWasSubmitted] = useState(false);
  const weights = texts.map(parseWeight);
  const firstInvalid = wasSubmitted ? weights.indexOf(undefined) : -1;

  function save(saved: readonly number[]): void {
    const step = lab.state.run.frame?.index ?? 0;
    lab.batch(() => {
      if (saved.some((weight, v) => weight !== weightOf(graph, v)))
        editDrawing(lab, (drawing) => ({ ...drawing, graph: withWeights(drawing.graph, saved) }));
      seek(lab, step);
      showDialog(lab, undefined);
    });
  }

  return (
    <Dialog title="Weights of the vertices">
      <form
        className="weights"
        onSubmit={(event) => {
          event.preventDefault();
          setWasSubmitted(true);
          if (weights.every((weight) => weight !== undefined)) save(weights);
          else event.currentTarget.querySelectorAll('input')[weights.indexOf(undefined)].focus();
        }}
      >
        <p className="muted">
          The weight of a set is the sum of the weights of its vertices. A weight can be any number, such as
          3, 0.5 or −2. Weights do not change the treewidth.
        </p>
        <div className="weight-fields">
          {graph.names.map((name, v) => (
            <label key={name}>
              <bdi title={name}>{name}</bdi>
              <input
                aria-label={`Weight of ${name}`}
                aria-invalid={wasSubmitted && weights[v] === undefined}
                autoComplete="off"
                data-autofocus={v === focused || undefined}
                value={texts[v]}
                onFocus={({ target }) => target.select()}
                onChange={({ target }) => setTexts(texts.with(v, target.value))}
              />
            </label>
          ))}
        </div>
        {firstInvalid >= 0 && (
          <p className="bad" role="alert">
            The weight of {quoted(graph.names[firstInvalid])} must be a number, such as 3 or 0.5.
          </p>
        )}
        <div className="row">
          <button type="submit" className="button primary">
            Save weights
          </button>
          <button
            type="button"
            className="button"
            disabled={!graph.weights}
            onClick={() => save(texts.map(() => 1))}
          >
            Remove weights
          </button>
        </div>
      </form>
    </Dialog>
  );
}
