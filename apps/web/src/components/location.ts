import { useNavigate, useParams, useSearch } from '@tanstack/react-router';
import { useCallback } from 'react';

type Values = Record<string, string | undefined>;

/** A parameter of the page's path, or an empty string. */
export function useRouteParam(name: string): string {
  return useParams({ strict: false, select: (params: Values) => params[name] ?? '' });
}

/** `pathTo('edges', id, 'firewall')` is that page of the current manager. */
export function useManagerPath(): (...segments: string[]) => string {
  const managerId = useRouteParam('managerId');
  return useCallback(
    (...segments) => ['/m', ...[managerId, ...segments].map(encodeURIComponent)].join('/'),
    [managerId],
  );
}

export function useSearchValues(): Values {
  return useSearch({ strict: false });
}

/** Changes some values in the address and keeps the rest. `undefined` removes one. */
export function useSetSearch(): (changes: Values) => void {
  const navigate = useNavigate();
  return useCallback(
    (changes) =>
      void navigate({
        to: '.',
        search: (old: Values) => ({ ...old, ...changes }),
        replace: true,
        resetScroll: false,
        // The page stays, and this is how a form closes itself, so there is nothing to ask about.
        ignoreBlocker: true,
      }),
    [navigate],
  );
}

/** State that lives in the address, so that it survives a reload and can be sent to someone. */
export function useSearchParam(name: string): [value: string | undefined, set: (value: string | undefined) => void] {
  const value: string | undefined = useSearch({ strict: false, select: (search: Values) => search[name] });
  const setSearch = useSetSearch();
  return [value, useCallback((next) => setSearch({ [name]: next }), [name, setSearch])];
}
