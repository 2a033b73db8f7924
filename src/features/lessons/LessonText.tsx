import { Fragment, type PointerEvent, useEffect, useMemo, useState } from 'react';
import { changeScreen } from '../../lab/screen';
import { rolesOf } from '../../picture/roles';
import { chipStyle } from '../../ui/common/SentenceView';
import { useGraph, useLab, usePalette, useShownFrame } from '../../ui/context';
import { isTouchScreen } from '../../ui/touch';
import { phrasesOf } from './markup';
import { findTarget, stripesOf } from './targets';

const emphasised = (words: string) =>
  words.split('*').map((part, i) => (i % 2 === 1 ? <b key={i}>{part}</b> : part));

/** Words in the colour of the thing that they name. Pointing at them, tapping them or focusing them lights that thing. */
function Reference({ words, target }: { words: string; target: string }) {
  const lab = useLab();
  const graph = useGraph();
  const frame = useShownFrame();
  const palette = usePalette();
  const [isActive, setActive] = useState(false);
  const found = useMemo(
    () => frame && findTarget(target, { graph, frame, palette }),
    [target, graph, frame, palette],
  );
  const highlight = isActive ? found?.lit : undefined;
  useEffect(() => {
    if (!highlight) return undefined;
    changeScreen(lab, { highlight });
    return () => {
      if (lab.state.screen.highlight === highlight) changeScreen(lab, { highlight: undefined });
    };
  }, [lab, highlight]);

  const isVertex = target.startsWith('vertex ');
  const colours = found?.colours.length ? found.colours : [palette.faint];
  const style = isVertex
    ? chipStyle(frame && rolesOf(frame)[graph.names.indexOf(words)], palette)
    : { backgroundImage: `${stripesOf(colours, 0, palette)}, ${stripesOf(colours, 0.8, palette)}` };
  // A finger leaves as soon as it is lifted, so a tap lights the thing for as long as the words keep the focus.
  const leave = ({ pointerType }: PointerEvent) => pointerType === 'touch' || setActive(false);
  return (
    // A button could not wrap from one line to the next.
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex
    <mark
      className={isVertex ? 'reference name' : 'reference'}
      style={style}
      tabIndex={0}
      onPointerEnter={({ pointerType }) => pointerType === 'touch' || setActive(true)}
      onPointerLeave={leave}
      onFocus={() => setActive(true)}
      onBlur={() => setActive(false)}
    >
      {emphasised(words)}
    </mark>
  );
}

/** `isLinked` is false while the pictures show something else than the page speaks of. */
export function LessonText({ text, isLinked }: { text: string; isLinked: boolean }) {
  return phrasesOf(text, isTouchScreen()).map(({ words, target }, i) =>
    target && isLinked ? (
      <Reference key={i} words={words} target={target} />
    ) : (
      <Fragment key={i}>{emphasised(words)}</Fragment>
    ),
  );
}
