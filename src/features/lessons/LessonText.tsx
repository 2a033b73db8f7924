import { Fragment, type PointerEvent, useEffect, useMemo, useState } from 'react';
import { changeScreen } from '../../lab/screen';
import { rolesOf } from '../../picture/roles';
import { chipStyle } from '../../ui/common/SentenceView';
import { useGraph, useLab, usePalette, useShownFrame } from '../../ui/context';
import { isTouchScreen } from '../../ui/touch';
import { phrasesOf } from './markup';
import { findTarget, stripesOf } from './targets';

const renderEmphasis = (words: string) =>
  words.split('*').map((part, i) => (i % 2 === 1 ? <b key={i}>{part}</b> : part));

/** Words in the colour of the part of the picture that they name. Hover, a tap or the focus highlights that part. */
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
  // A touch ends as soon as the finger is lifted. So after a tap, the highlight lasts while the words have the focus.
  const leave = ({ pointerType }: PointerEvent) => pointerType === 'touch' || setActive(false);
  return (
    // This is not a button, because a button cannot wrap from one line to the next.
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
      {renderEmphasis(words)}
    </mark>
  );
}

/** A paragraph of a lesson. `isLinked` is false while the pictures do not show what the page describes. */
export function LessonText({ text, isLinked }: { text: string; isLinked: boolean }) {
  return phrasesOf(text, isTouchScreen()).map(({ words, target }, i) =>
    target && isLinked ? (
      <Reference key={i} words={words} target={target} />
    ) : (
      <Fragment key={i}>{renderEmphasis(words)}</Fragment>
    ),
  );
}
