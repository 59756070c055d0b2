import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';

/** Opens a drawer on this page by putting `search` in the address. */
export function OpenLink({
  search,
  children,
}: {
  search: Record<string, string | undefined>;
  children: ReactNode;
}): ReactNode {
  return (
    <Link
      to="."
      search={(old: object) => ({ ...old, ...search })}
      replace
      resetScroll={false}
      preload={false}
      className="link"
    >
      {children}
    </Link>
  );
}
