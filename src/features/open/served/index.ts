import type { Plugin } from '../../../ui/plugin';

/** Opens the files that `treewidth-lab open` serves. The page's address holds the key that is needed to fetch them. */
export const served: Plugin = {
  id: 'served',
  start({ lab }) {
    const keyInAddress = () => /^#files=(\w+)$/.exec(location.hash)?.[1];
    const followFiles = (key = keyInAddress()) =>
      key && void import('./follow').then(({ follow }) => follow(lab, key, () => keyInAddress() === key));
    window.addEventListener('hashchange', () => followFiles());
    followFiles();
  },
};
