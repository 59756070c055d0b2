import { RESULT_KINDS, type SearchResult } from '@parapet/model/resources/search/search';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';

import { useManagerPath } from '../location.ts';

/** `Firewall rule · lon-shop-01 · through web-servers` */
export function whereabouts({ kind, place, via }: SearchResult): string {
  return [RESULT_KINDS[kind], place.name, via.length > 0 && `through ${via.join(', ')}`].filter(Boolean).join(' · ');
}

export function ResultLink({ result: { link, title } }: { result: SearchResult }): ReactNode {
  return (
    <Link to={useManagerPath()(...link.path.split('/'))} search={link.search} className="link">
      {title}
    </Link>
  );
}
