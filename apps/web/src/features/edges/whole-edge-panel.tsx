import { Button } from '@mantine/core';
import { edgeConfiguration } from '@parapet/model/resources/edges/configuration';
import { writeConfigurationFile } from '@parapet/model/resources/edges/configuration-file';
import type { Configuration } from '@parapet/model/resources/edges/configuration-schema';
import type { Edge } from '@parapet/model/resources/edges/edge';
import { deleteEdge } from '@parapet/model/resources/edges/lifecycle';
import { useMutation } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';
import { fetchRead, resourceUrl } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { runAction } from '~/api/writes.ts';
import { download } from '~/components/download.ts';
import { useManagerPath } from '~/components/location.ts';
import { ProblemNotice } from '~/components/notice.tsx';
import { Panel } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';

import { RowButton, SettingRow } from './setting-row.tsx';
import { EditButton } from './settings-drawers.tsx';

export function WholeEdgePanel({ edge }: { edge: Edge }): ReactNode {
  const params = { edgeId: edge.id };
  const url = resourceUrl(useSession().managerId, edgeConfiguration, params);
  const review = useReview();
  const navigate = useNavigate();
  const pathTo = useManagerPath();

  const save = useMutation({
    async mutationFn() {
      const { data, fetchedAt } = await fetchRead<Configuration>(url, { fresh: true });
      const name = data.name.replaceAll(/[^\p{L}\d]+/gu, '-');
      download(`${name}-${fetchedAt.slice(0, 10)}.json`, writeConfigurationFile(data), 'application/json');
    },
  });

  const remove = async (): Promise<void> => {
    const { result } = await review({
      title: `Delete ${edge.name}`,
      writes: [runAction(deleteEdge, params)],
      destroys: {
        name: edge.name,
        consequence: 'The edge and its appliances are deleted, and all traffic through it stops.',
      },
    });
    if (result) await navigate({ to: pathTo('edges') });
  };

  return (
    <Panel title="The whole edge">
      <SettingRow
        title="Download the configuration"
        control={
          <Button variant="default" miw={100} flex="none" loading={save.isPending} onClick={() => save.mutate()}>
            Download
          </Button>
        }
      >
        A JSON file of every setting and rule, without passwords, keys, certificates or objects.
      </SettingRow>
      {save.error && <ProblemNotice problem={problemOf(save.error)} />}
      <SettingRow title="Replace from a file" control={<EditButton drawer="file" label="Replace" />}>
        Puts back a downloaded configuration, after showing every difference.
      </SettingRow>
      <SettingRow
        title="Delete this edge"
        control={
          <RowButton variant="filled" color="red" onClick={remove}>
            Delete
          </RowButton>
        }
      >
        Removes its appliances and its configuration for good.
      </SettingRow>
    </Panel>
  );
}
