import type { ButtonHTMLAttributes } from 'react';

export const SmallButton = (props: ButtonHTMLAttributes<HTMLButtonElement>) => (
  <button type="button" className="button compact" {...props} />
);
