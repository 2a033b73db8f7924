import { Fragment, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useApp, useSelect } from '../context';
import type { SlotName } from '../plugin';

/**
 * Shows the components that plugins provide for a slot. `children` are the default content, shown if no plugin provides
 * one. A slot with `children` shows only the first component, and any other slot shows them all.
 */
export function Slot({ name, children }: { name: SlotName; children?: ReactNode }) {
  const { plugins } = useApp();
  const providers = useSelect(
    useShallow((state) =>
      plugins.filter(({ slots }) => slots?.[name] && (slots[name].when?.(state) ?? true)),
    ),
  );
  if (providers.length === 0) return children;
  return providers.slice(0, children ? 1 : undefined).map(({ id, slots }) => {
    const { Component = Fragment } = slots?.[name] ?? {};
    return <Component key={id} />;
  });
}
