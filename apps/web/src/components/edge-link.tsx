import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';

import { useManagerPath } from './location.ts';

interface Props {
  id: string;
  name: string | undefined;
  /** One of the edge's pages, such as `firewall`, and what to put in its address. */
  page?: string;
  search?: Record<string, string | undefined>;
}

export function EdgeLink({ id, name, page, search }: Props): ReactNode {
  return (
    <Link to={useManagerPath()('edges', id, ...(page ? [page] : []))} search={search} className="link">
      {name || id}
    </Link>
  );
}
