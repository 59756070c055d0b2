import { currentTime } from '@parapet/model/clock';
import { useEffect, useState } from 'react';

/** The server's time in milliseconds, renewed at that interval. */
export function useNow(intervalMs: number): number {
  const [now, setNow] = useState(currentTime);

  useEffect(() => {
    const timer = setInterval(() => setNow(currentTime()), intervalMs);
    return () => clearInterval(timer);
  }, [intervalMs]);
  return now;
}
