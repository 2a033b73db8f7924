import type { Plugin } from '../../../ui/plugin';

/** Opens the files of `treewidth-lab open`, whose address holds their key. */
export const served: Plugin = {
  id: 'served',
  start({ lab }) {
    const keyOf = () => /^#files=(\w+)$/.exec(location.hash)?.[1];
    const begin = (key = keyOf()) =>
      key && void import('./follow').then(({ follow }) => follow(lab, key, () => keyOf() === key));
    window.addEventListener('hashchange', () => begin());
    begin();
  },
};
