import { appPolicy } from '@parapet/policy/adapters/app-policy';
import { useMemo, type ReactNode } from 'react';

import { PacketTrace } from '~/components/analysis/packet-trace.tsx';

import type { LoadedFirewall } from './with-firewall.tsx';

export function AppTrace({ contextId, published: { data }, draft, objects }: LoadedFirewall): ReactNode {
  const drafted = draft.write && draft.data;
  const publishedPolicy = useMemo(() => appPolicy({ firewall: data, objects }), [data, objects]);
  const draftPolicy = useMemo(() => drafted && appPolicy({ firewall: drafted, objects }), [drafted, objects]);

  return <PacketTrace firewall={{ kind: 'app', id: contextId }} published={publishedPolicy} draft={draftPolicy} />;
}
