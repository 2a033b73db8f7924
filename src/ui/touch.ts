/** Whether the main input is a finger. Text then does not speak of pointing, clicking or keys. */
export const isTouchScreen = (): boolean => matchMedia('(hover: none)').matches;
