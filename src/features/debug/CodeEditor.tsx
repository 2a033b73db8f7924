import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useLayoutEffect, useRef } from 'react';
import { GRAPH_API_HELP, HOOKS_HELP } from '../../algorithms/own/api';

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--witness)' },
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: [tags.number, tags.string], color: 'var(--good)' },
]);

/** Completes the methods of the graph after `graph.` or `g.`, and elsewhere the optional hook and `console.log`. */
function completeApi(context: CompletionContext): CompletionResult | null {
  const typed = context.matchBefore(/\b(graph|g)\.\w*/) ?? context.matchBefore(/(?<![.\w])\w{3,}/);
  if (!typed) return null;
  const afterDot = typed.text.indexOf('.') + 1;
  const options = (afterDot > 0 ? GRAPH_API_HELP : HOOKS_HELP.slice(1)).map(([call, detail]) => ({
    label: call.replace('graph.', '').replace('…', ''),
    detail,
  }));
  return {
    from: typed.from + afterDot,
    options: options.filter(({ label }) => afterDot > 0 || label.startsWith(typed.text)),
  };
}

export function CodeEditor({ value, onChange }: { value: string; onChange: (code: string) => void }) {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  useLayoutEffect(() => {
    const view = new EditorView({
      parent: host.current ?? undefined,
      extensions: [
        lineNumbers(),
        history(),
        indentOnInput(),
        bracketMatching(),
        autocompletion({ override: [completeApi], icons: false }),
        javascriptLanguage,
        syntaxHighlighting(COLOURS),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        // Long lines wrap, so that no code is hidden beyond the right edge.
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Code', tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, [onChange]);
  useLayoutEffect(() => {
    const doc = editor.current?.state.doc;
    if (doc && doc.toString() !== value)
      editor.current?.dispatch({ changes: { from: 0, to: doc.length, insert: value } });
  }, [value]);
  return <div ref={host} className="editor" />;
}
