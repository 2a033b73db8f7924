import { useView } from './view';

/** Full screen where the browser allows it, and the same plain layout where it does not. */
export function togglePresenting(): void {
  const { mode, tab } = useView.getState();
  if (mode === 'embedded') return;
  const begins = mode === 'full';
  useView.setState({
    mode: begins ? 'presenting' : 'full',
    tab: tab === 'compare' ? 'explore' : tab,
    tool: 'move',
    selected: null,
  });
  if (begins && document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
  if (!begins && document.fullscreenElement) void document.exitFullscreen();
}

document.addEventListener('fullscreenchange', () => {
  if (!document.fullscreenElement && useView.getState().mode === 'presenting') togglePresenting();
});
