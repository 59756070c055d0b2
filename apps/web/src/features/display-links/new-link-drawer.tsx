import { JOURNAL_SCOPE, type Envelope } from '@parapet/model/api';
import { currentTime } from '@parapet/model/clock';
import {
  newDisplayLinkSchema,
  type CreatedDisplayLink,
  type NewDisplayLink,
} from '@parapet/model/resources/display-links/display-link';
import { choice } from '@parapet/model/schema/fields';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';

import { problemOf, request } from '~/api/request.ts';
import { invalidate } from '~/api/resources.ts';
import { usePermission } from '~/api/session.ts';
import { Field } from '~/components/forms/field.tsx';
import { FormDrawer, SidePanel } from '~/components/forms/form-drawer.tsx';
import { useForm } from '~/components/forms/use-form.ts';
import { ProblemNotice } from '~/components/notice.tsx';

import { LinkAddress } from './link-address.tsx';

const DAY_MS = 86_400_000;

const formSchema = newDisplayLinkSchema.omit({ expiresAt: true }).extend({
  lasts: choice(
    {
      revoked: 'Until it is revoked',
      '1d': 'For 1 day',
      '7d': 'For 7 days',
      '30d': 'For 30 days',
      '90d': 'For 90 days',
      '365d': 'For 1 year',
    },
    { label: 'Valid', help: 'After that, the screen says that its link has expired.' },
  ),
});

function expiryAfter(lasts: string): string | undefined {
  return lasts === 'revoked' ? undefined : new Date(currentTime() + Number.parseInt(lasts) * DAY_MS).toISOString();
}

export function NewLinkDrawer({ url, onClose }: { url: string; onClose(): void }): ReactNode {
  const { allowed } = usePermission('displayLinks');
  const form = useForm({ schema: formSchema, initial: { name: '', showAddresses: false, lasts: 'revoked' } });
  const create = useMutation({
    mutationFn: (body: NewDisplayLink) => request<Envelope<CreatedDisplayLink>>(url, { method: 'POST', body }),
    onSuccess: () => void invalidate([JOURNAL_SCOPE]),
    onError: (error) => form.refuse(problemOf(error).errors ?? []),
    networkMode: 'always',
    // The answer holds the token.
    gcTime: 0,
  });

  if (!allowed) return null;
  if (create.data) {
    return (
      <SidePanel title={`Link for ${create.data.data.name}`} guarded onClose={onClose}>
        <LinkAddress token={create.data.data.token} onDone={onClose} />
      </SidePanel>
    );
  }

  const problem = create.error && problemOf(create.error);
  return (
    <FormDrawer
      title="Create a display link"
      form={form}
      submitLabel="Create"
      onSubmit={({ lasts, ...link }) => create.isPending || create.mutate({ ...link, expiresAt: expiryAfter(lasts) })}
      onClose={onClose}
    >
      <Field path="name" placeholder="NOC, left screen" first />
      <Field path="lasts" />
      <Field path="showAddresses" />
      {problem && !problem.errors && <ProblemNotice problem={problem} />}
    </FormDrawer>
  );
}
