import type { Plugin } from 'vite';

/**
 * Adds the picture that chats and forums show for a shared link. Most of them need its full address, which only the
 * publisher knows: `TREEWIDTH_ADDRESS` gives the address of the site.
 */
export function linkPreview(address = process.env.TREEWIDTH_ADDRESS ?? '.'): Plugin {
  const properties = {
    'og:image': `${address.replace(/\/+$/, '')}/preview.png`,
    'og:image:alt': 'A graph with its bags as coloured regions, beside the tree of these bags',
  };
  return {
    name: 'link-preview',
    transformIndexHtml: () =>
      Object.entries(properties).map(([property, content]) => ({
        tag: 'meta',
        attrs: { property, content },
        injectTo: 'head',
      })),
  };
}
