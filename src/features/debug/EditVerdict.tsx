import { useMemo } from 'react';
import { ownHeuristic } from '../../algorithms/own/heuristic';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { useTask } from '../../ui/common/useTask';
import { useGraph, useSelect, useWorkspace } from '../../ui/context';
import './debug.css';
import { debugging } from './debugging';
import { describeEdit } from './describe-edit';

/** What this code gives on the graph, without steering. The answer for an earlier input is never given. */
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

/** The width that the user's code reaches, beside that of the code before the last edit. */
export default function EditVerdict() {
  const { edit } = useSelect(debugging.of);
  const now = useResultOf(edit?.code);
  const before = useResultOf(edit?.earlier);
  const earlier = before.error === undefined ? before.output : 'failed';
  const { text, trend } = now.output
    ? describeEdit(now.output, earlier)
    : { text: now.error ? 'Your code fails on this graph.' : 'Running your code…', trend: undefined };
  return (
    <p className="edit-verdict" role="status" aria-label="Result of the edit" data-trend={trend}>
      {text}
    </p>
  );
}
