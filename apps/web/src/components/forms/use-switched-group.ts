import { useState } from 'react';

/** A group that is on by being there. Switched off and on again, it holds what it held, and only else `fresh`. */
export function useSwitchedGroup(value: unknown, set: (value: unknown) => void, fresh: unknown): (on: boolean) => void {
  const [last, setLast] = useState<unknown>();
  return (on) => {
    if (!on) setLast(value);
    set(on ? (last ?? fresh) : undefined);
  };
}
