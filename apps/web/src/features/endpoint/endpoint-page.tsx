import { endpointOverview, type VendorState } from '@parapet/model/resources/endpoint/overview';
import { endpointVendors } from '@parapet/model/resources/endpoint/registration';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { removeItem } from '~/api/writes.ts';
import { Mono } from '~/components/facts.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSetSearch } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { Page, Panel } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import { ActionMenu, WriteButton } from '~/components/write-controls.tsx';

import { EndpointDrawers } from './endpoint-drawers.tsx';
import { SolutionCard } from './solution-card.tsx';
import { solutionTeardown } from './teardown.ts';

function VendorPanel({ vendor }: { vendor: VendorState }): ReactNode {
  const { id, title, description, solutions, problem } = vendor;
  const setSearch = useSetSearch();
  const review = useReview();

  const unregister = (): unknown =>
    review({
      title: `Unregister vendor ${title}`,
      verb: 'Unregister',
      writes: [...solutions.flatMap((solution) => solutionTeardown(id, solution)), removeItem(endpointVendors, { id })],
      destroys: {
        name: title,
        consequence: 'Its solutions are deactivated and unregistered first. None of this can be undone.',
      },
    });

  return (
    <Panel
      title={title}
      description={
        <>
          Vendor <Mono>{id}</Mono>
          {description && ` · ${description}`}
        </>
      }
      actions={
        <>
          <WriteButton
            area="endpoint"
            variant={solutions.length > 0 ? 'default' : undefined}
            icon={Plus}
            onClick={() => setSearch({ step: 'solution', vendor: id })}
          >
            Register solution
          </WriteButton>
          <ActionMenu
            area="endpoint"
            subject={title}
            actions={[{ label: 'Unregister vendor', icon: Trash2, danger: true, onClick: unregister }]}
          />
        </>
      }
    >
      {problem && (
        <Notice tone="bad" title="Its solutions could not be read">
          {problem}
        </Notice>
      )}
      {!problem && solutions.length === 0 && (
        <EmptyState title="No solutions yet">Registering one is the next step.</EmptyState>
      )}
      {solutions.map((solution) => (
        <SolutionCard key={solution.altitude} vendorId={id} solution={solution} />
      ))}
    </Panel>
  );
}

export default function EndpointPage(): ReactNode {
  const setSearch = useSetSearch();

  return (
    <Page
      title="Endpoint"
      description="Register a vendor, then its solution, set the location, and activate a security VM on each host. Removal goes the other way."
      actions={
        <WriteButton area="endpoint" icon={Plus} onClick={() => setSearch({ step: 'vendor' })}>
          Register vendor
        </WriteButton>
      }
    >
      <Loaded query={useResource(endpointOverview)} lines={8}>
        {({ data }) =>
          data.length === 0 ? (
            <EmptyState title="No vendor is registered">
              Many products register themselves when they are installed.
            </EmptyState>
          ) : (
            data.map((vendor) => <VendorPanel key={vendor.id} vendor={vendor} />)
          )
        }
      </Loaded>
      <EndpointDrawers />
    </Page>
  );
}
