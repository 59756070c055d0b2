import type { ChangeResult } from '@parapet/model/api';
import { contentProblem, SIGNATURE_BYTES, type Upload } from '@parapet/model/resources/ssl-vpn/uploads';
import { useMutation, useQuery, type UseMutationResult, type UseQueryResult } from '@tanstack/react-query';

import { managerUrl, problemOf, request, send } from '~/api/request.ts';
import { invalidate } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { formatBytes } from '~/components/format.ts';

import { useEdgeParams } from './use-edge-params.ts';

function useUrl({ route }: Upload): string {
  const { edgeId } = useEdgeParams();
  return managerUrl(useSession().managerId, route.replace('{edgeId}', encodeURIComponent(edgeId)));
}

/** What the BFF would refuse, found before anything is sent. */
export async function fileProblem(upload: Upload, file: File): Promise<string | undefined> {
  if (file.size > upload.maxBytes)
    return `This file has ${formatBytes(file.size)}, and the limit is ${formatBytes(upload.maxBytes)}.`;
  return contentProblem(upload, new Uint8Array(await file.slice(0, SIGNATURE_BYTES).arrayBuffer()));
}

export function useUpload(upload: Upload): UseMutationResult<ChangeResult, Error, { file: File; reason?: string }> {
  const url = useUrl(upload);
  const { edgeId } = useEdgeParams();

  return useMutation({
    networkMode: 'always',
    async mutationFn({ file, reason }) {
      const problem = await fileProblem(upload, file);
      if (problem) throw new Error(problem);

      const query = new URLSearchParams({ fileName: file.name, ...(reason && { reason }) });
      const { change } = await request<{ change: ChangeResult }>(`${url}?${query.toString()}`, {
        method: 'POST',
        body: file,
        headers: { 'Content-Type': 'application/octet-stream' },
      });
      await invalidate([edgeId]);
      return change;
    },
  });
}

export function asDataUrl(image: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(typeof reader.result === 'string' ? reader.result : ''));
    reader.addEventListener('error', () => reject(new Error('The image cannot be read.')));
    reader.readAsDataURL(image);
  });
}

/** The image that the manager holds, as a data URL, or `null` if it has none to show. */
export function useImage(upload: Upload): UseQueryResult<string | null> {
  const url = useUrl(upload);
  const { edgeId } = useEdgeParams();

  return useQuery({
    queryKey: ['read', url, [edgeId]],
    async queryFn({ signal }) {
      try {
        return await asDataUrl(await (await send(url, { signal })).blob());
      } catch (error) {
        if (problemOf(error).code === 'not-found') return null;
        throw error;
      }
    },
  });
}
