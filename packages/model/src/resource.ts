import type * as z from 'zod';

import type { Area } from './roles.ts';
import type { Names } from './schema/difference.ts';
import type { FieldError } from './schema/validate.ts';

/** How well a call is evidenced for vShield 5.x, strongest first. */
export type Evidence = 'guide' | 'client' | 'other-edition' | 'nsx' | 'inferred';

export type Params = Readonly<Record<string, string | undefined>>;

/** One call to the manager. `{name}` in the path or query is filled from the parameters, and escaped. */
export interface Call {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  path: string;
  evidence: Evidence;
  /** The root element of the body, where it differs from the resource's. `false` sends no body. */
  root?: string | false;
  /** The call may block for minutes, so it has the long deadline and can be tracked. */
  slow?: boolean;
  /** Sentences that say what to do about the manager's error codes, which may also come as the HTTP status. */
  codes?: Readonly<Record<string, string>>;
}

export function call(method: Call['method'], path: string, evidence: Evidence, more: Partial<Call> = {}): Call {
  return { method, path, evidence, ...more };
}

/** How a reply is laid out around the data. */
export interface ReplyLayout {
  /** The accepted root elements. The first is the one written. Any other is an error, never an empty result. */
  root: string | readonly string[];
  /** Elements between the root and the data. One that is also an accepted root may come without those around it. */
  within?: readonly string[];
  /** The reply is not XML, and the data is its text (or its `Location`, when it has no body). */
  plainText?: boolean;
  /** The query names with which a list is read page by page. */
  paging?: {
    start: string;
    size: string;
    pageSize: number;
    /** Sources disagree on whether `start` counts items or pages, so the second page has to tell. */
    mayCountPages?: boolean;
  };
}

/** Reads another resource as the same account. The BFF and the browser each supply one. */
export type Reader = <Data>(resource: Readable<Data>, params?: Params) => Promise<Data>;

/** Who makes a change, for warnings that are about them. */
export interface Actor {
  user: string;
  /** Parapet's own account, if it has one. */
  serviceUser?: string | undefined;
}

interface BaseResource {
  /** Unique, in kebab case. */
  name: string;
  title: string;
  /** Under `/api/v1/managers/{managerId}`. */
  route: string;
  area: Area;
  /** Rules for parameters. One that is not in the route is a query parameter. Any other must look like an id. */
  params?: Readonly<Record<string, z.ZodType<string | undefined>>>;
  /** What a write locks and invalidates, and what a read depends on. By default the edge, or else the area. */
  scopes?(params: Params): string[];
  /** Further scopes that a write makes out of date. */
  touches?: readonly string[];
  /** Where the route misleads `isManagerWide`: the body or the item names the place, say. */
  managerWide?: boolean;
  /** How long a read is served from the cache. */
  cacheSeconds?: number;
  /** The manager answers each account with its own data, so reads of it are never shared. */
  personal?: boolean;
}

/** The rules of a write. They run in the form and again in the BFF. */
export interface WriteRules<Data, Context> {
  /** Loads what the other rules need from other resources. */
  context?(read: Reader, params: Params): Promise<Context>;
  check?(data: Data, context: Context, params: Params): FieldError[];
  /** Side effects for the review to state. `before` is missing for an addition, and `after` for a removal. */
  warnings?(change: { before?: Data; after?: Data }, context: Context, params: Params, actor: Actor): string[];
  names?(context: Context): Names;
  /** Further areas that this particular change needs the role for. */
  areas?(change: { before?: Data; after?: Data }): Area[];
  /** Write declared elements even when they are empty. */
  keepEmpty?: boolean;
}

/** A field of a document that the manager replaces by a call of its own, whose `root` the body has. */
export interface DocumentPart<Data = unknown> {
  field: string;
  call: Call;
  /** The body, where it is not the field's own element. */
  body?: { schema: z.ZodType; from(data: Data): unknown };
}

/** Read and replaced whole. */
export interface DocumentResource<Data = unknown, Context = unknown>
  extends BaseResource, ReplyLayout, WriteRules<Data, Context> {
  kind: 'document';
  schema: z.ZodType<Data>;
  read: Call;
  /** One call for the whole, or else `parts`, of which only those that changed are sent. */
  replace?: Call;
  parts?: readonly DocumentPart<Data>[];
  /** The manager wants its own ETag back in `If-Match`. */
  managerEtag?: boolean;
  /** The call takes any one section of its root, so the others that were read are not sent back. */
  withoutSiblings?: boolean;
}

/** Members that the manager adds and removes one call at a time, as `{memberId}`. */
export interface Members {
  field: string;
  add: Call;
  remove: Call;
}

/** Listed, and changed item by item. The item's key is the parameter `{id}`. */
export interface CollectionResource<Item = unknown, Context = unknown>
  extends BaseResource, ReplyLayout, WriteRules<Item, Context> {
  kind: 'collection';
  /** The list, which declares the item's element, key and noun. */
  schema: z.ZodType<Item[]>;
  item: z.ZodType<Item>;
  read: Call;
  /** Without it, an item is picked from the list. */
  get?: Call;
  add?: Call;
  edit?: Call;
  remove?: Call;
  members?: Members;
  /** Where the manager also lists what other scopes own. Such items are not in the collection, and it cannot change them. */
  elsewhere?(item: NoInfer<Item>, params: Params): Home | undefined;
}

/** Where an item belongs. */
export interface Home {
  /** The parameters of the collection that it is in. */
  params: Readonly<Record<string, string>>;
  /** Such as `the datacenter “London”`. */
  title: string;
}

/** Read only. */
export interface ReportResource<Data = unknown> extends BaseResource, ReplyLayout {
  kind: 'report';
  schema: z.ZodType<Data>;
  read: Call;
  /** Has history keep versions of a configuration that no one call replaces. */
  history?: ReportHistory<Data>;
}

export interface ReportHistory<Data> {
  changedBy: readonly Pick<Resource, 'name'>[];
  /** The actions that lead back to a version, and what they cannot put back. */
  putBack(wanted: Data, current: Data): { actions: { name: string; input: object }[]; notes: string[] };
}

/** Read only, and put together from other reads. */
export interface ViewResource<Data = unknown> extends BaseResource {
  kind: 'view';
  schema: z.ZodType<Data>;
  derive(read: Reader, params: Params): Promise<Data>;
}

/** How work stands that goes on after the manager has answered. */
export interface WorkState {
  running: boolean;
  /** Why it ended badly, as a sentence. */
  failure?: string;
}

/** Something to do. Its input is the body, if the call has a root, and fills parameters of the same name. */
export interface ActionResource<Input = unknown, Context = unknown> extends BaseResource, WriteRules<Input, Context> {
  kind: 'action';
  schema: z.ZodType<Input>;
  run: Call;
  /** The method of Parapet's own route. POST by default. */
  method?: 'POST' | 'DELETE';
  /** For an action that sets something: the input that would change nothing. */
  current?(context: Context, params: Params): Input;
  /** Further parameters for the call, worked out from the input. */
  callParams?(input: Input, context: Context): Params;
  /** The body, where it is not simply the input. */
  body?: { schema: z.ZodType; from(input: Input, context: Context): unknown };
  /** What the manager answers, where the user needs it. */
  result?: ReplyLayout & { schema: z.ZodType };
  /** Reads whether the action has taken effect. Without it, the manager's word is all there is. */
  verify?(read: Reader, params: Params, input: Input): Promise<boolean>;
  /** For work that goes on after the answer. The change stays pending, and this is read, until it has ended. */
  work?(read: Reader, params: Params, jobId: string | undefined): Promise<WorkState>;
}

export type Readable<Data = unknown> =
  | DocumentResource<Data>
  | ReportResource<Data>
  | ViewResource<Data>
  | (CollectionResource & { schema: z.ZodType<Data> });

export type Writable = DocumentResource | CollectionResource | ActionResource;
export type Resource = Readable | ActionResource;

type Declaration<R> = Omit<R, 'kind'>;

export function defineDocument<Data, Context = undefined>(
  declaration: Declaration<DocumentResource<Data, Context>>,
): DocumentResource<Data, Context> {
  return { kind: 'document', ...declaration };
}

export function defineCollection<Item, Context = undefined>({
  schema,
  ...declaration
}: Omit<CollectionResource<Item, Context>, 'kind' | 'item' | 'schema'> & {
  schema: z.ZodType<Item[]> & { element: z.ZodType<Item> };
}): CollectionResource<Item, Context> {
  return { kind: 'collection', schema, item: schema.element, ...declaration };
}

export function defineReport<Data>(declaration: Declaration<ReportResource<Data>>): ReportResource<Data> {
  return { kind: 'report', ...declaration };
}

export function defineView<Data>(declaration: Declaration<ViewResource<Data>>): ViewResource<Data> {
  return { kind: 'view', ...declaration };
}

export function defineAction<Input, Context = undefined>(
  declaration: Declaration<ActionResource<Input, Context>>,
): ActionResource<Input, Context> {
  return { kind: 'action', ...declaration };
}

export function scopesOf(resource: Resource, params: Params): string[] {
  return resource.scopes?.(params) ?? [params.edgeId ?? resource.area];
}

/** The schema of what a user sends: the document, one item, or an action's input. */
export function inputSchemaOf(resource: Writable): z.ZodType {
  return resource.kind === 'collection' ? resource.item : resource.schema;
}

/** Routes come from declarations, so there are few, and every request asks for one's parameters. */
const paramsByRoute = new Map<string, readonly string[]>();

export function routeParams(route: string): readonly string[] {
  const names = paramsByRoute.get(route) ?? [...route.matchAll(/\{(\w+)\}/g)].map(([, name = '']) => name);
  paramsByRoute.set(route, names);
  return names;
}

export function queryParams(resource: Resource): string[] {
  const inRoute = [...routeParams(resource.route), 'id'];
  return Object.keys(resource.params ?? {}).filter((name) => !inRoute.includes(name));
}

/** The address of a resource, or of its item `id`, below a manager's. */
export function routeTo(resource: Resource, params: Params): string {
  const route = resource.kind === 'collection' && params.id !== undefined ? `${resource.route}/{id}` : resource.route;
  const path = route.replaceAll(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(params[name] ?? ''));
  const query = new URLSearchParams(
    queryParams(resource).flatMap((name): [string, string][] =>
      params[name] === undefined ? [] : [[name, params[name]]],
    ),
  );
  return query.size > 0 ? `${path}?${query.toString()}` : path;
}
