import { appFirewall } from '@parapet/model/resources/app-firewall/app-firewall';
import type { AppFirewall } from '@parapet/model/resources/app-firewall/app-firewall-schema';
import { appObjects, type AppObjects } from '@parapet/model/resources/app-firewall/app-objects';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { usePermission, useSession } from '~/api/session.ts';
import type { Version } from '~/api/writes.ts';
import { Loaded } from '~/components/loaded.tsx';
import { DraftBar } from '~/components/rules/draft-bar.tsx';
import { withTypedObjects } from '~/components/rules/typed-object-writes.ts';
import { useDraft, type Draft } from '~/components/rules/use-draft.ts';
import { LoadingState } from '~/components/states.tsx';

export interface LoadedFirewall {
  contextId: string;
  published: Version<AppFirewall>;
  draft: Draft<AppFirewall>;
  objects: AppObjects;
}

/** A context's rules with their one draft, which spans both layers and shows at the foot of every tab. */
export function WithFirewall({
  contextId,
  children,
}: {
  contextId: string;
  children(loaded: LoadedFirewall): ReactNode;
}): ReactNode {
  const { managerId } = useSession();
  const { allowed } = usePermission('firewall');
  const params = { contextId };
  const firewall = useResource(appFirewall, params);
  const objectsRead = useResource(appObjects, params);
  const draft = useDraft(appFirewall, params, firewall.data);

  return (
    <Loaded query={firewall} lines={10}>
      {(published) => (
        <Loaded query={objectsRead} lines={10}>
          {({ data: objects }) =>
            draft ? (
              <>
                {children({ contextId, published, draft, objects })}
                {allowed && (
                  <DraftBar
                    title="Publish the App firewall"
                    drafts={[draft]}
                    prepare={(writes) =>
                      withTypedObjects(managerId, objects.scopeId, writes, { resource: appObjects, params })
                    }
                  />
                )}
              </>
            ) : (
              <LoadingState lines={10} />
            )
          }
        </Loaded>
      )}
    </Loaded>
  );
}
