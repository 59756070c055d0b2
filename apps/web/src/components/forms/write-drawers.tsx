/** Drawers that load what they edit, validate it by its declaration, and end in the review dialog. */
import { Box } from '@mantine/core';
import { isManagerWide } from '@parapet/model/manager-wide';
import type { ChangeResult } from '@parapet/model/api';
import type {
  ActionResource,
  CollectionResource,
  DocumentResource,
  Params,
  Writable,
  WriteRules,
} from '@parapet/model/resource';
import { blank } from '@parapet/model/schema/complete';
import { difference } from '@parapet/model/schema/difference';
import { shapeAt, shapeOf } from '@parapet/model/schema/shape';
import { parsePath, valueAt } from '@parapet/model/schema/values';
import type { UseQueryResult } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type * as z from 'zod';

import { problemOf } from '~/api/request.ts';
import { fetchRead, resourceUrl, useItem, useResource, useRuleContext, type Read } from '~/api/resources.ts';
import { usePermission, useSession } from '~/api/session.ts';
import { addItem, editItem, replaceDocument, runAction, titleOf, type Version, type Write } from '~/api/writes.ts';

import { Notice, Sentences } from '../notice.tsx';
import { describeMeanwhile } from '../review/meanwhile.ts';
import { useMeanwhile } from '../review/use-meanwhile.ts';
import { useReview, type ReviewRequest } from '../review/review.tsx';
import { EmptyState, ErrorState, LoadingState } from '../states.tsx';
import { FormDrawer, SidePanel, ValueFacts } from './form-drawer.tsx';
import { placeAfterMerge } from './list-item.ts';
import { useForm, type Form } from './use-form.ts';

interface DrawerProps<Data, Context> {
  params: Params;
  title: string;
  wide?: boolean;
  /** Changes to the review, such as its verb or further writes. `write` is the form's own. */
  review?(write: Write, values: Data): Partial<ReviewRequest>;
  onDone?(result: ChangeResult): void;
  onClose(): void;
  /** Shown under the fields, and also to those who may only read. */
  below?: ReactNode;
  /** The fields. As a function, it is given the form, what the declaration's rules loaded, and the fields' prefix. */
  children: ReactNode | ((form: Form<Data>, context: Context, prefix: string) => ReactNode);
}

/** Where a form starts: its values, and the path that its fields are relative to. */
export interface Start<Data> {
  values: Data;
  at?: string;
}

interface EditorProps<Data, Context> extends DrawerProps<Data, Context> {
  resource: Writable & WriteRules<Data, Context>;
  schema: z.ZodType<Data>;
  /** The read to edit. Missing for something new. */
  query?: UseQueryResult<Read<Data>> | undefined;
  start(stored: Data | undefined, context: Context): Start<Data> | undefined;
  write(values: Data, base: Version<Data> | undefined): Write;
  /** The parameters of a collection's item, which someone may delete while it is edited. */
  item?: Params | undefined;
}

/** The version that a form edits, the place of its fields in it, and what others changed on the way there. */
interface Footing<Data> {
  base: Version<Data> | undefined;
  at: string | undefined;
  notes: string[];
}

function isNotFound(error: unknown): boolean {
  return problemOf(error).code === 'not-found';
}

function LoadedEditor<Data, Context>(
  props: EditorProps<Data, Context> & { base: Version<Data> | undefined; context: Context; begin: Start<Data> },
): ReactNode {
  const { resource, schema, params, query, item, title, wide, context, begin, children, onClose } = props;
  const { managerId } = useSession();
  const review = useReview();

  // Once a review has merged a colleague's change, the form goes on from there, and no clash is asked about twice.
  const [footing, setFooting] = useState<Footing<Data>>({ base: props.base, at: begin.at, notes: [] });
  const [foundGone, setFoundGone] = useState(false);
  const gone = item !== undefined && (foundGone || isNotFound(query?.error));
  const base = gone ? undefined : footing.base;
  const held = footing.base?.data;
  const deletion = gone ? difference(shapeOf(schema), held, undefined, titleOf(resource, held)).slice(0, 1) : [];
  const [deleted] = describeMeanwhile(
    useMeanwhile({ resource, params: item ?? params }, footing.base?.fetchedAt, deletion) ?? [],
  );

  const news = deleted ? [`${deleted} What you typed is kept.`] : footing.notes;

  const form = useForm({
    schema,
    initial: begin.values,
    stored: base?.data,
    crossCheck: (data) => resource.check?.(data, context, params) ?? [],
  });

  const submit = async (values: Data): Promise<void> => {
    // A deletion outside Parapet sends no event, and the review could only say that it found nothing.
    if (item && base) {
      const url = resourceUrl(managerId, resource, item);
      if (await fetchRead(url, { fresh: true }).then(() => false, isNotFound)) return setFoundGone(true);
    }

    let sent = { values, ...footing };
    const onReapplied = (latest: Version<Data>, merged: Data, notes: readonly string[]): void => {
      const at = placeAfterMerge(form.shape, sent.values, merged, sent.at);
      if (at === undefined) return;
      const next = { base: latest, at, notes: [...new Set([...sent.notes, ...notes])] };
      sent = { values: merged, ...next };
      setFooting(next);
      form.update(() => merged);
    };
    const write: Write = { ...props.write(values, base), onReapplied };
    const request = { title, writes: [write], ...props.review?.(write, values) };
    const { result, problem } = await review({ ...request, notes: [...footing.notes, ...(request.notes ?? [])] });

    if (!result)
      return form.refuse(request.writes[problem?.step ?? 0] === write ? (problem?.errors ?? []) : [], sent.values);
    onClose();
    props.onDone?.(result);
  };

  return (
    <FormDrawer
      title={title}
      wide={wide}
      form={form}
      prefix={footing.at}
      submitLabel={gone ? 'Add it again' : 'Review'}
      notice={
        news.length > 0 && (
          <Notice tone="warn">
            <Sentences items={news} />
          </Notice>
        )
      }
      onSubmit={submit}
      onClose={onClose}
    >
      {typeof children === 'function' ? children(form, context, footing.at ?? '') : children}
      {props.below}
    </FormDrawer>
  );
}

function Editor<Data, Context>(props: EditorProps<Data, Context>): ReactNode {
  const { resource, schema, params, query, title, wide, onClose } = props;
  const { allowed, reason } = usePermission(resource.area, { managerWide: isManagerWide(resource, params) });
  const rules = useRuleContext<Context>(resource, params);

  // The form edits the version that it opened on. A newer one is a conflict for the review to show.
  const [opened, setOpened] = useState<{ base: Version<Data> | undefined; begin: Start<Data> | undefined }>();
  // A query renders again only for the properties that were read, so these are read even while the rules load.
  const [stored, fetching] = [query?.data, query?.isFetching];
  if (!opened && rules.data && (!query || (stored && !fetching))) {
    setOpened({ base: query?.data, begin: props.start(query?.data?.data, rules.data.context) });
  }

  if (opened?.begin && rules.data && allowed)
    return <LoadedEditor {...props} base={opened.base} begin={opened.begin} context={rules.data.context} />;

  const failed = [query, rules].find((read) => read?.error);
  const at = parsePath(opened?.begin?.at ?? '');
  return (
    <SidePanel
      title={opened && !allowed ? title.replace(/^Edit (.)/, (_, letter: string) => letter.toUpperCase()) : title}
      wide={wide}
      onClose={onClose}
    >
      {!opened ? (
        failed ? (
          <ErrorState error={failed.error} onRetry={failed.refetch} />
        ) : (
          <LoadingState lines={6} />
        )
      ) : opened.begin ? (
        <>
          {reason && (
            <Box mb="md">
              <Notice tone="neutral">{reason}</Notice>
            </Box>
          )}
          <ValueFacts
            shape={shapeAt(shapeOf(schema), at)}
            value={valueAt(opened.begin.values, at)}
            names={rules.data && resource.names?.(rules.data.context)}
          />
          {props.below}
        </>
      ) : (
        <EmptyState title="This is no longer there">Someone may have removed it.</EmptyState>
      )}
    </SidePanel>
  );
}

interface DocumentDrawerProps<Data, Context> extends DrawerProps<Data, Context> {
  resource: DocumentResource<Data, Context>;
  /** To edit a part of the document, such as one item of a list: see `listItem`. */
  start?(document: Data, context: Context): Start<Data> | undefined;
}

export function DocumentDrawer<Data, Context>({
  start = (values) => ({ values }),
  ...props
}: DocumentDrawerProps<Data, Context>): ReactNode {
  const { resource, params } = props;
  return (
    <Editor
      {...props}
      schema={resource.schema}
      query={useResource(resource, params)}
      start={(stored, context) => (stored === undefined ? undefined : start(stored, context))}
      write={(values, base) => replaceDocument(resource, params, base ?? { data: values, etag: '' }, values)}
    />
  );
}

interface ItemDrawerProps<Item, Context> extends DrawerProps<Item, Context> {
  resource: CollectionResource<Item, Context>;
  /** The item to edit, or nothing to add one. */
  id: string | undefined;
  /** Values for a new item. */
  defaults?: Partial<Item>;
}

export function ItemDrawer<Item, Context>({ id, defaults, ...props }: ItemDrawerProps<Item, Context>): ReactNode {
  const { resource, params } = props;
  const query = useItem(resource, { ...params, id: id ?? '' }, { enabled: id !== undefined });
  return (
    <Editor
      {...props}
      schema={resource.item}
      query={id === undefined ? undefined : query}
      item={id !== undefined && resource.add ? { ...params, id } : undefined}
      start={(stored) => ({ values: stored ?? blank(resource.item, defaults) })}
      write={(values, base) =>
        base ? editItem(resource, { ...params, id }, base, values) : addItem(resource, params, values)
      }
    />
  );
}

interface ActionDrawerProps<Input, Context> extends DrawerProps<Input, Context> {
  resource: ActionResource<Input, Context>;
  defaults?: Partial<Input>;
}

export function ActionDrawer<Input, Context>({ defaults, ...props }: ActionDrawerProps<Input, Context>): ReactNode {
  const { resource, params } = props;
  return (
    <Editor
      {...props}
      schema={resource.schema}
      start={(_, context) => ({ values: resource.current?.(context, params) ?? blank(resource.schema, defaults) })}
      write={(values) => runAction(resource, params, values)}
    />
  );
}
