/** What the address of a wall can say. */
import type { Board } from '../../monitoring.ts';

export const BOARD_TITLES: Readonly<Record<Board, string>> = {
  health: 'Fleet health',
  traffic: 'Traffic',
  vpn: 'VPN',
  'load-balancers': 'Load balancers',
  security: 'Security',
};

export const DEFAULT_INTERVAL_SECONDS = 20;
export const MAX_INTERVAL_SECONDS = 3600;

/** The name of a display link's token in the fragment, which a browser sends to no server or proxy. */
export const TOKEN_PARAMETER = 'link';

export function isBoard(name: string): name is Board {
  return Object.hasOwn(BOARD_TITLES, name);
}

export function wallPath(values: Readonly<Record<string, string | undefined>>, token?: string): string {
  const query = new URLSearchParams(
    Object.entries(values).flatMap(([name, value]): [string, string][] => (value ? [[name, value]] : [])),
  );
  return `/wall?${query.toString().replaceAll('%2C', ',')}${token ? `#${TOKEN_PARAMETER}=${token}` : ''}`;
}
