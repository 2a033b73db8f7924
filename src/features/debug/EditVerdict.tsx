import { useMemo } from 'react';
import { ownHeuristic } from '../../algorithms/own/heuristic';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { useTask } from '../../ui/common/useTask';
import { useGraph, useSelect, useWorkspace } from '../../ui/context';
import './debug.css';
import { debugging } from './debugging';
import { describeEdit } from './describe-edit';

/** Runs this code on the open graph, without steering. An answer that belongs to an earlier input is never returned. */
function useResultOf(code: string | undefined) {
  const graph = useGraph();
  const { ties, seed } = useWorkspace().settings;
  const input = useMemo(
    () =>
      code === undefined
        ? undefined
        : { id: ownHeuristic.id, graph, options: { ...DEFAULT_OPTIONS, ties, seed, code } },
    [graph, ties, seed, code],
  );
  const answer = useTask('solve', input);
  return answer.input === input ? answer : {};
}

/** Shows the width that the user's code reaches, and compares it with the width before the last edit. */
export default function EditVerdict() {
  const { edit } = useSelect(debugging.of);
  const now = useResultOf(edit?.code);
  const before = useResultOf(edit?.earlier);
  const earlier = before.error === undefined ? before.output : 'failed';
  const withoutResult = now.error ? 'Your code fails on this graph.' : 'Running your code…';
  const { text, trend } = now.output
    ? describeEdit(now.output, earlier)
    : { text: withoutResult, trend: undefined };
  return (
    <p className="edit-verdict" role="status" aria-label="Result of the edit" data-trend={trend}>
      {text}
    </p>
  );
}
