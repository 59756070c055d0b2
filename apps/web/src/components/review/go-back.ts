import type { Restoration } from '@parapet/model/history';
import { useMutation, type UseMutationResult } from '@tanstack/react-query';

import { managerUrl } from '~/api/request.ts';
import { fetchRead } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import type { Write } from '~/api/writes.ts';

import { showMessage } from '../messages.tsx';
import { useReview } from './review.tsx';

export async function writesOf({ steps }: Pick<Restoration, 'steps'>): Promise<Write[]> {
  const { catalog } = await import('@parapet/model/catalog');
  return steps.map(({ resource: name, base, ifMatch, ...step }) => {
    const resource = catalog.find((candidate) => candidate.name === name);
    if (!resource || resource.kind === 'report' || resource.kind === 'view')
      throw new Error('Reload the page: Parapet has been upgraded.');
    return { ...step, resource, base: ifMatch === undefined ? undefined : { data: base, etag: ifMatch } };
  });
}

/** Undoes a change or restores a version, through the usual review. `route` answers with a `Restoration`. */
export function useGoBack(route: string, title: string, onDone?: () => void): UseMutationResult<void, Error, void> {
  const { managerId } = useSession();
  const review = useReview();

  return useMutation({
    networkMode: 'always',
    async mutationFn() {
      const { data } = await fetchRead<Restoration>(managerUrl(managerId, route));
      const { notes, secretsNeeded: lacking } = data;
      if (data.steps.length === 0)
        return showMessage({ title: 'Nothing to put back', content: notes.join(' ') || 'It is that way already.' });
      if ((await review({ title, notes, lacking, writes: await writesOf(data) })).result) onDone?.();
    },
  });
}
