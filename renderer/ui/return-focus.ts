import { useState } from 'react';

/** For a dialog's close: the focus goes back to where it was, unless something else has taken it. */
export function useReturnFocus(): () => void {
  const [opener] = useState(() => document.activeElement);
  return () => {
    if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
  };
}
