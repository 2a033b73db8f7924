import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useLayoutEffect, useRef } from 'react';
import { API, HOOKS } from '../../algorithms/own/api';

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--witness)' },
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: [tags.number, tags.string], color: 'var(--good)' },
]);

/** After a dot, the calls of the graph. Elsewhere, the hook and the console. */
function completeApi(context: CompletionContext): CompletionResult | null {
  const typed = context.matchBefore(/\b(graph|g)\.\w*/) ?? context.matchBefore(/(?<![.\w])\w{3,}/);
  if (!typed) return null;
  const dot = typed.text.indexOf('.') + 1;
  const options = (dot > 0 ? API : HOOKS.slice(1)).map(([call, detail]) => ({
    label: call.replace('graph.', '').replace('…', ''),
    detail,
  }));
  return {
    from: typed.from + dot,
    options: options.filter(({ label }) => dot > 0 || label.startsWith(typed.text)),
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
        // Wrapping leaves no code out of sight to the side.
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
