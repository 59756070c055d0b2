import type { KeyboardEvent } from 'react';

/**
 * Props for an input among entries, where Backspace removes the last entry once there is no text. A key held down to
 * clear the text would go on through all of them, and a rule's empty list means "any".
 */
export const stopHeldBackspace = {
  onKeyDownCapture(event: KeyboardEvent): void {
    if (event.key === 'Backspace' && event.repeat) event.stopPropagation();
  },
};
