import { Fragment, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useApp, useSelect } from '../context';
import type { SlotName } from '../plugin';

/** What the features put in a place of the shell. Its `children` stand in while there is nothing. */
export function Slot({ name, children }: { name: SlotName; children?: ReactNode }) {
  const { plugins } = useApp();
  const present = useSelect(
    useShallow((state) =>
      plugins.filter(({ slots }) => slots?.[name] && (slots[name].when?.(state) ?? true)),
    ),
  );
  if (present.length === 0) return children;
  return present.slice(0, children ? 1 : undefined).map(({ id, slots }) => {
    const { Component = Fragment } = slots?.[name] ?? {};
    return <Component key={id} />;
  });
}
