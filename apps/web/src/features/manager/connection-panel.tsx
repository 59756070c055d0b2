import { apiVersions, MANAGER_STATUS_ROUTE, type ManagerStatus } from '@parapet/model/resources/manager/status';
import type { ReactNode } from 'react';

import { managerUrl } from '~/api/request.ts';
import { useRead, useResource } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { Facts, Mono } from '~/components/facts.tsx';
import { countOf } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { Notice } from '~/components/notice.tsx';
import { Panel } from '~/components/page.tsx';
import { Status } from '~/components/status.tsx';

const TOLERATED_SECONDS = 30;

const TRUST = {
  fingerprint: 'Pinned by its fingerprint',
  authority: 'Issued by the given authority',
  system: 'Issued by a public authority',
};

function Clock({ ahead }: { ahead: number }): ReactNode {
  if (Math.abs(ahead) <= TOLERATED_SECONDS) return "Agrees with Parapet's";
  return (
    <Status tone="warn">
      {countOf(Math.abs(ahead), 'second')} {ahead > 0 ? 'ahead of' : 'behind'} Parapet's
    </Status>
  );
}

export function ConnectionPanel(): ReactNode {
  const status = useRead<ManagerStatus>(managerUrl(useSession().managerId, MANAGER_STATUS_ROUTE), []);
  const versions = useResource(apiVersions).data?.data.flatMap(({ version, value }) => version ?? value ?? []);
  const reachable = status.data?.data.reachable;
  const badge = reachable !== undefined && (
    <Status filled tone={reachable ? 'good' : 'bad'}>
      {reachable ? 'Reachable' : 'Unreachable'}
    </Status>
  );

  return (
    <Panel title="Connection" badge={badge}>
      <Loaded query={status}>
        {({ data: { address, problem, latencyMs, clockAheadSeconds: ahead, trust, legacyTls, rawXml } }) => (
          <>
            {problem && <Notice tone="bad">{problem}</Notice>}
            <Facts
              items={[
                ['Address', <Mono key="address">{address}</Mono>],
                ['API versions', versions?.join(', ')],
                ['Answers in', latencyMs === undefined ? undefined : `${latencyMs} ms`],
                ['Clock', ahead === undefined ? undefined : <Clock key="clock" ahead={ahead} />],
                ['Certificate', `${TRUST[trust]}${legacyTls ? '; TLS 1.0 is allowed' : ''}`],
                ['Raw XML', rawXml ? 'On, for enterprise admins' : 'Off'],
              ]}
            />
          </>
        )}
      </Loaded>
    </Panel>
  );
}
