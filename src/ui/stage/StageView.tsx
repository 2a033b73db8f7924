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
  /** Without one, the last picture stays. */
  readonly picture?: Picture;
  readonly frame?: Frame;
  /** When this changes, the picture is of something else: it is framed anew, with no transition. */
  readonly scene: unknown;
  /** When this changes, the same thing is shown in another way, which it morphs into. */
  readonly variant?: string;
  readonly framing: Framing;
  readonly gestures: Gestures;
  /** Set while the picture must keep up with the pointer. */
  readonly instant?: boolean;
  readonly label: string;
  readonly stageRef: RefObject<Stage | null>;
}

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
  const latest = useRef(gestures);
  const shown = useRef({ frame, scene, variant });
  useLayoutEffect(() => {
    latest.current = gestures;
  });

  useLayoutEffect(() => {
    if (!host.current) return undefined;
    const stage = (stageRef.current = new Stage(host.current, framing));
    const listening = new AbortController();
    // In a frame on someone's page, the wheel and a finger are for scrolling that page.
    if (lab.state.screen.layout === 'embedded')
      for (const type of ['wheel', 'touchstart', 'touchmove'])
        host.current.addEventListener(type, (event) => event.stopImmediatePropagation(), {
          capture: true,
          signal: listening.signal,
        });
    listenForGestures(host.current, stage, () => latest.current, listening.signal);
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
    // A live frame that is recorded anew is a move, though its index stays.
    const isMove = frame?.phase.isLive && markOf(frame, 'beliefs') !== markOf(before.frame, 'beliefs');
    const isSameStep = !isMove && !instant && before.frame?.index === frame?.index && before.scene === scene;
    const { playing, speed } = lab.state;
    stageRef.current?.show(
      picture,
      instant ? 0 : transitionTime(before.frame, frame) / (playing ? speed : 1),
      isSameStep,
    );
  }, [lab, picture, frame, scene, variant, instant, stageRef]);

  return <div ref={host} className="stage" role="img" aria-label={label} />;
}
