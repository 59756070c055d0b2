import { Modal } from '@mantine/core';
import { configurationTag } from '@parapet/model/api';
import { difference, type Names } from '@parapet/model/schema/difference';
import { reapply } from '@parapet/model/schema/reapply';
import { shapeOf } from '@parapet/model/schema/shape';
import type { CrossCheck } from '@parapet/model/schema/validate';
import { useState, type ReactNode } from 'react';
import type * as z from 'zod';

import { FormDrawer } from '../forms/form-drawer.tsx';
import { useForm, type Form } from '../forms/use-form.ts';
import { Notice, Sentences } from '../notice.tsx';
import { ClashChoices } from '../review/clash-choices.tsx';
import { describeMeanwhile, YOU } from '../review/meanwhile.ts';
import { useMeanwhile } from '../review/use-meanwhile.ts';
import { useBackCloses } from '../use-back-closes.ts';
import type { DraftSource } from './use-draft.ts';

interface Props<Data> {
  title: string;
  /** What is edited, as a difference would call it. */
  subject: string;
  submitLabel: string;
  source: DraftSource;
  schema: z.ZodType<Data>;
  /** The value when the form opened. */
  opened: Data;
  /** The value by now. Missing once it has been deleted. */
  current: Data | undefined;
  stored: Data | undefined;
  crossCheck?: CrossCheck<Data> | undefined;
  names?: Names | undefined;
  /** Given `current` with the touched fields applied, or all that the form holds if there is no `current`. */
  onSave(value: Data): void;
  onClose(): void;
  children(form: Form<Data>): ReactNode;
}

/** A form for one part of a draft, which a colleague or another tab may change while it is open. */
export function DraftForm<Data>(props: Props<Data>): ReactNode {
  const { subject, source, schema, opened, current, stored, crossCheck, names } = props;
  const form = useForm({ schema, initial: opened, stored, crossCheck });
  const [version] = useState(source.version);
  // The form outlives its saving by a moment, in which its own edit must not look like someone else's.
  const [stage, setStage] = useState<'editing' | 'deciding' | 'saved'>('editing');

  const changes = difference(shapeOf(schema), opened, current, subject, names).filter(
    ({ path }) => stage !== 'saved' && (current !== undefined || path === ''),
  );
  // While the draft stands on the same version, nothing that is published reaches it.
  const inDraft = configurationTag(version.etag) === configurationTag(source.version.etag);
  const credited = useMeanwhile(source, version.fetchedAt, inDraft ? [] : changes);
  const meanwhile = inDraft ? changes.map((change) => ({ difference: change, author: YOU })) : (credited ?? []);
  const notes = describeMeanwhile(meanwhile);

  const versions = { base: opened, mine: form.values, theirs: current ?? opened };
  const clashes = changes.length > 0 ? reapply(schema, versions, names).contested : [];
  const asking = stage === 'deciding' && clashes.length > 0;
  const stopDeciding = (): void => setStage('editing');
  useBackCloses(stopDeciding, asking);

  const save = (keepTheirs?: ReadonlySet<string>): void => {
    if (stage === 'saved') return;
    setStage('saved');
    props.onSave(reapply(schema, versions, names, keepTheirs).data);
    if (!inDraft) source.note(notes);
  };

  return (
    <>
      <FormDrawer
        title={props.title}
        form={form}
        submitLabel={current === undefined ? 'Add it again' : props.submitLabel}
        notice={
          notes.length > 0 && (
            <Notice tone="warn">
              <Sentences items={notes} />{' '}
              {current === undefined ? 'What you typed is kept.' : 'Only the fields that you change are saved.'}
            </Notice>
          )
        }
        onSubmit={() => (clashes.length > 0 ? setStage('deciding') : save())}
        onClose={props.onClose}
      >
        {props.children(form)}
      </FormDrawer>

      {asking && (
        <Modal opened title={subject} size={680} zIndex={300} closeOnClickOutside={false} onClose={stopDeciding}>
          <ClashChoices
            // A choice holds only for the values that it was made between.
            key={JSON.stringify(clashes)}
            title={subject}
            clashes={clashes}
            meanwhile={meanwhile}
            onDecided={save}
            onCancel={stopDeciding}
          />
        </Modal>
      )}
    </>
  );
}
