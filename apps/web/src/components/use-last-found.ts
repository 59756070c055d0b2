import { useState } from 'react';

/** The row that a drawer is open on. It outlasts the row's leaving its list, which would take the typing along. */
export function useLastFound<Row>(id: string | undefined, found: Row | undefined): Row | undefined {
  const [last, setLast] = useState({ id, found });
  if (last.id !== id || (found !== undefined && found !== last.found)) setLast({ id, found });
  return found ?? (last.id === id ? last.found : undefined);
}
