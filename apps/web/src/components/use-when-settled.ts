import { useEffect, useState } from 'react';

const SETTLE_MS = 250;

/** True once a component has stayed on screen for a moment, so that rows which only scroll past make no calls. */
export function useWhenSettled(): boolean {
  const [settled, setSettled] = useState(false);

  useEffect(() => {
    const timer = setTimeout(setSettled, SETTLE_MS, true);
    return () => clearTimeout(timer);
  }, []);
  return settled;
}
