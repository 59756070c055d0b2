import { Button } from '@mantine/core';
import { wallPath } from '@parapet/model/resources/wall/wall-address';
import { Tv } from 'lucide-react';
import type { ReactNode } from 'react';

import { useSession } from '~/api/session.ts';

export function OpenWallButton(): ReactNode {
  const href = wallPath({ manager: useSession().managerId });
  return (
    <Button component="a" href={href} target="_blank" variant="default" leftSection={<Tv size={14} />}>
      Open the wall
    </Button>
  );
}
