const keyOf = (name: string) => `treewidth-lab:draft:1:${name}`;
const held = new Map<string, string>();

/** Text that the user has typed in a dialog. It outlives the dialog and, where storage allows, a reload. */
export function draftOf(name: string): string | undefined {
  try {
    return held.get(name) ?? sessionStorage.getItem(keyOf(name)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function keepDraft(name: string, text: string): void {
  held.set(name, text);
  try {
    sessionStorage.setItem(keyOf(name), text);
  } catch {
    // It is still held until the page is left.
  }
}
