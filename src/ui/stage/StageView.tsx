import { type RefObject, useLayoutEffect, useRef } from 'react';
import type { Framing } from '../../picture/camera';
import type { Picture } from '../../picture/shapes';
import { transitionTime } from '../../picture/tween';
import { markOf } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';
import { useLab } from '../context';
import { type Gestures, listenForGestures } from './gestures';
import { MORPH_MS, Stage } from './stage';

interface Props {
  /** If this is undefined, the previous picture stays on screen. */
  readonly picture?: Picture;
  readonly frame?: Frame;
  /** Identifies what is pictured. When it changes, the camera fits the new picture, with no transition. */
  readonly scene: unknown;
  /** Identifies how the scene is pictured. When it changes, the old picture morphs into the new one. */
  readonly variant?: string;
  readonly framing: Framing;
  readonly gestures: Gestures;
  /** Turns transitions off, for when the picture must keep up with the pointer. */
  readonly instant?: boolean;
  readonly label: string;
  readonly stageRef: RefObject<Stage | null>;
}

/** The React wrapper of a `Stage`. It owns the stage, and chooses the transition to each new picture. */
export function StageView({
  picture,
  frame,
  scene,
  variant,
  framing,
  gestures,
  instant,
  label,
  stageRef,
}: Props) {
  const lab = useLab();
  const host = useRef<HTMLDivElement>(null);
  const latestGestures = useRef(gestures);
  const shown = useRef({ frame, scene, variant });
  useLayoutEffect(() => {
    latestGestures.current = gestures;
  });

  useLayoutEffect(() => {
    if (!host.current) return undefined;
    const stage = (stageRef.current = new Stage(host.current, framing));
    const listening = new AbortController();
    // In an iframe, the wheel and a finger must scroll the surrounding page, so the stage must not get these events.
    if (lab.state.screen.layout === 'embedded')
      for (const type of ['wheel', 'touchstart', 'touchmove'])
        host.current.addEventListener(type, (event) => event.stopImmediatePropagation(), {
          capture: true,
          signal: listening.signal,
        });
    listenForGestures(host.current, stage, () => latestGestures.current, listening.signal);
    return () => {
      listening.abort();
      stage.destroy();
      stageRef.current = null;
    };
  }, [lab, framing, stageRef]);

  useLayoutEffect(() => {
    if (!picture) return;
    const before = shown.current;
    shown.current = { frame, scene, variant };
    if (before.scene !== scene) stageRef.current?.reset();
    else if (before.variant !== variant) return stageRef.current?.fit(picture, MORPH_MS);
    // When a live run is recorded again, the frame keeps its index, but the change is animated like a new step.
    const isLiveChange = frame?.phase.isLive && markOf(frame, 'beliefs') !== markOf(before.frame, 'beliefs');
    const isSameStep =
      !isLiveChange && !instant && before.frame?.index === frame?.index && before.scene === scene;
    const { playing, speed } = lab.state;
    const duration = instant ? 0 : transitionTime(before.frame, frame) / (playing ? speed : 1);
    stageRef.current?.show(picture, duration, isSameStep);
  }, [lab, picture, frame, scene, variant, instant, stageRef]);

  return <div ref={host} className="stage" role="img" aria-label={label} />;
}
