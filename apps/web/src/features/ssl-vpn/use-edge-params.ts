import { useRouteParam } from '~/components/location.ts';

export function useEdgeParams(): { edgeId: string } {
  return { edgeId: useRouteParam('edgeId') };
}
