import { sslVpnService } from '@parapet/model/resources/ssl-vpn/ssl-vpn';

import { runAction } from '~/api/writes.ts';
import { useReview } from '~/components/review/review.tsx';

import { useEdgeParams } from './use-edge-params.ts';

export function useServiceSwitch(): (enabled: boolean) => void {
  const params = useEdgeParams();
  const review = useReview();

  return (enabled) =>
    void review({
      title: `Turn SSL VPN ${enabled ? 'on' : 'off'}`,
      verb: enabled ? 'Turn on' : 'Turn off',
      writes: [runAction(sslVpnService, params, { enabled })],
    });
}
