/** Whether the main input is a finger. Text then does not speak of pointing, clicking or keys. */
export const isTouchScreen = (): boolean => matchMedia('(hover: none)').matches;

/** The verb at the start of a hint. In a `Sentence`, use `CLICK` instead. */
export const clickOrTap = (): string => (isTouchScreen() ? 'Tap' : 'Click');
