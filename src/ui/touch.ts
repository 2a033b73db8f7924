/** Whether the main input is a finger. Text then does not speak of pointing, clicking or keys. */
export const isTouchScreen = (): boolean => matchMedia('(hover: none)').matches;

/** The verb at the start of a hint. A `Sentence` has `CLICK` for it. */
export const clickOrTap = (): string => (isTouchScreen() ? 'Tap' : 'Click');
