import { Button } from '@mantine/core';
import { publishedPolicy } from '@parapet/model/resources/data-security/policy';
import { unpublishedChanges, type Policy } from '@parapet/model/resources/data-security/policy-schema';
import { publishPolicy } from '@parapet/model/resources/data-security/publish';
import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { runAction } from '~/api/writes.ts';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Panel } from '~/components/page.tsx';
import { Differences } from '~/components/review/differences.tsx';
import { useReview } from '~/components/review/review.tsx';
import { Status } from '~/components/status.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { PolicyFacts } from './policy-facts.tsx';

/** The saved policy against the published one. */
export function PublishPanel({ saved }: { saved: Policy }): ReactNode {
  const published = useResource(publishedPolicy);
  const [showing, show] = useSearchParam('show');
  const review = useReview();

  const changes = published.data && unpublishedChanges(published.data.data, saved);
  // The manager's own flags also cover what Parapet does not read.
  const flagged =
    saved.regulationsChanged ||
    saved.classificationValuesChanged ||
    saved.excludedAreasChanged ||
    saved.fileFiltersChanged;
  const current = changes?.length === 0 && !flagged;
  const author =
    saved.lastUpdatedBy &&
    ` Last saved by ${saved.lastUpdatedBy} at ${saved.lastUpdatedOn?.slice(0, 16) ?? 'an unknown time'}, by the manager’s clock.`;

  return (
    <Panel
      title="Saved policy"
      badge={
        changes && (
          <Status filled tone={current ? 'good' : 'warn'}>
            {current ? 'Published' : 'Not published yet'}
          </Status>
        )
      }
      description={`Scans use the published policy.${author ?? ''}`}
      actions={
        <>
          <Button variant="default" onClick={() => show('published')}>
            Show published policy
          </Button>
          <WriteButton
            area={publishPolicy.area}
            icon={Upload}
            unavailable={current && 'The saved policy is already published.'}
            onClick={() =>
              review({ title: publishPolicy.title, verb: 'Publish', writes: [runAction(publishPolicy, {})] })
            }
          >
            Publish
          </WriteButton>
        </>
      }
    >
      <Loaded query={published} lines={1}>
        {({ data }) => (
          <>
            {changes && changes.length > 0 && <Differences label="Unpublished changes" differences={changes} />}
            {showing === 'published' && (
              <SidePanel wide title="Published policy" onClose={() => show(undefined)}>
                <PolicyFacts policy={data} />
              </SidePanel>
            )}
          </>
        )}
      </Loaded>
    </Panel>
  );
}
