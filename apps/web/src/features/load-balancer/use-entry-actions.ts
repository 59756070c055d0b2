import type { Params } from '@parapet/model/resource';
import { edgeLoadBalancer } from '@parapet/model/resources/load-balancer/load-balancer';
import { usersOfPool, type LoadBalancer } from '@parapet/model/resources/load-balancer/load-balancer-schema';
import { Pencil, Power, Trash2 } from 'lucide-react';

import { replaceDocument, type Version } from '~/api/writes.ts';
import { useSetSearch } from '~/components/location.ts';
import { useReview, type ReviewRequest } from '~/components/review/review.tsx';
import type { MenuAction } from '~/components/write-controls.tsx';

export interface EntryActions {
  ofServer(id: string | undefined): MenuAction[];
  ofPool(id: string): MenuAction[];
}

/** The menus of virtual servers and pools. */
export function useEntryActions(params: Params, base: Version<LoadBalancer> | undefined): EntryActions {
  const review = useReview();
  const setSearch = useSetSearch();
  if (!base) return { ofServer: () => [], ofPool: () => [] };

  const { virtualServer: servers, pool: pools } = base.data;
  const save = (title: string, change: Partial<LoadBalancer>, destroys?: ReviewRequest['destroys']): unknown =>
    review({ title, destroys, writes: [replaceDocument(edgeLoadBalancer, params, base, { ...base.data, ...change })] });
  const deletion = { label: 'Delete', icon: Trash2, danger: true };

  return {
    ofServer(id) {
      const index = servers.findIndex((server) => server.id === id);
      const server = servers[index];
      if (!server) return [];

      const { name, enabled } = server;
      const turn = enabled ? 'Turn off' : 'Turn on';
      const consequence = 'The virtual server is deleted for good. Its pool stays.';
      return [
        { label: 'Edit', icon: Pencil, onClick: () => setSearch({ server: id }) },
        {
          label: turn,
          icon: Power,
          onClick: () =>
            save(`${turn} ${name}`, { virtualServer: servers.with(index, { ...server, enabled: !enabled }) }),
        },
        {
          ...deletion,
          onClick: () =>
            save(
              `Delete virtual server ${name}`,
              { virtualServer: servers.toSpliced(index, 1) },
              { name, consequence },
            ),
        },
      ];
    },

    ofPool(id) {
      const name = pools.find((pool) => pool.id === id)?.name;
      if (name === undefined) return [];

      const consequence =
        usersOfPool(base.data, id).length > 0
          ? 'First give its virtual servers another pool, or delete them.'
          : 'The pool is deleted for good, with its members and health checks.';
      return [
        { label: 'Edit', icon: Pencil, onClick: () => setSearch({ pool: id }) },
        {
          ...deletion,
          onClick: () =>
            save(`Delete pool ${name}`, { pool: pools.filter((pool) => pool.id !== id) }, { name, consequence }),
        },
      ];
    },
  };
}
