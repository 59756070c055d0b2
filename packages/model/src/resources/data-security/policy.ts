import * as z from 'zod';

import { defineDocument, defineReport, type DocumentPart, type DocumentResource, type Reader } from '../../resource.ts';
import { list } from '../../schema/fields.ts';
import type { FieldError } from '../../schema/validate.ts';
import type { Named } from '../hosts/inventory.ts';
import { GLOBAL_SCOPE_ID, scopeList } from '../objects/grouping-object.ts';
import { securityGroups } from '../objects/security-group.ts';
import { DLP, dlpCall, excludableAreas, excludedGroups, includedGroups, regulations } from './catalogues.ts';
import { namesIn, policySchema, timeName, type Policy } from './policy-schema.ts';

export interface PolicyContext {
  regulations: Named[];
  groups: Named[];
  areas: Named[];
  /** What the calls for the two lists of groups answer. */
  listed: Record<GroupField, Named[]>;
  held: Policy;
}

const GROUP_FIELDS = ['includedSecurityGroups', 'excludedSecurityGroups'] as const;
type GroupField = (typeof GROUP_FIELDS)[number];

async function named(reading: Promise<{ objectId?: string | undefined; name: string }[]>): Promise<Named[]> {
  // These only supply choices and names, so a manager without one of the calls can still have its policy edited.
  return (await reading.catch(() => [])).map(({ objectId = '', name }) => ({ id: objectId, name }));
}

async function readGroups(read: Reader): Promise<Named[]> {
  const scopes = await read(scopeList).catch(() => []);
  const datacenters = scopes.filter(({ objectTypeName }) => objectTypeName === 'Datacenter');
  const lists = await Promise.all(
    [{ objectId: GLOBAL_SCOPE_ID, name: '' }, ...datacenters].map(async (scope) => {
      const groups = await named(read(securityGroups, { scopeId: scope.objectId }));
      return groups.map(({ id, name }) => ({ id, name: scope.name ? `${name} (${scope.name})` : name }));
    }),
  );
  return lists.toReversed().flat();
}

function repeats(path: string, ids: string[]): FieldError[] {
  const seen = new Set<string>();
  const repeated = ids.find((id) => seen.size === seen.add(id).size);
  return repeated === undefined ? [] : [{ path, message: `“${repeated}” is listed twice.` }];
}

function checkPolicy(policy: Policy, context: PolicyContext): FieldError[] {
  const known = new Set(context.regulations.map(({ id }) => id));
  const included = new Set(policy.includedSecurityGroups.map(({ objectId }) => objectId));
  const { scanAllFiles, extensionsIncluded, extensions, lastModifiedAfter, lastModifiedBefore } = policy.fileFilters;

  const errors = [
    ...repeats(
      'regulations',
      policy.regulations.map(({ id }) => id),
    ),
    ...repeats(
      'classificationValues',
      policy.classificationValues.map(({ id }) => id),
    ),
    ...[...GROUP_FIELDS, 'excludedAreas' as const].flatMap((name) =>
      repeats(
        name,
        policy[name].map(({ objectId }) => objectId),
      ),
    ),
  ];
  const refuse = (path: string, message: string): void => void errors.push({ path, message });

  policy.regulations.forEach(({ id }, index) => {
    if (known.size > 0 && !known.has(id)) refuse(`regulations.${index}.id`, `This manager has no regulation “${id}”.`);
  });
  policy.excludedSecurityGroups.forEach(({ objectId }, index) => {
    if (included.has(objectId))
      refuse(`excludedSecurityGroups.${index}.objectId`, 'A group cannot be both included and excluded.');
  });
  if ((lastModifiedAfter ?? -Infinity) >= (lastModifiedBefore ?? Infinity))
    refuse('fileFilters.lastModifiedBefore', 'This has to be later than “Modified after”.');
  if (!scanAllFiles && extensionsIncluded && !extensions)
    refuse('fileFilters.extensions', 'Name at least one extension, or no file would be scanned.');
  return errors;
}

function policyWarnings(before: Policy, after: Policy, { listed }: PolicyContext): string[] {
  const warnings = ['This changes the saved policy. Scans use it once it is published.'];
  if (after.regulations.length === 0) warnings.push('With no regulation, a scan finds nothing.');
  if (before.includedSecurityGroups.length === 0 && after.includedSecurityGroups.length > 0)
    warnings.push('Only the included groups will be scanned, and no longer the whole inventory.');

  // That the saved policy shows its groups is inferred. If it does not, a write would drop them unseen.
  for (const name of GROUP_FIELDS) {
    const [was = [], will = []] = [before, after].map((policy) =>
      policy[name].map(({ objectId }) => objectId).toSorted(),
    );
    const unseen = listed[name].filter(({ id }) => !was.includes(id) && !will.includes(id));
    if (was.join() !== will.join() && unseen.length > 0)
      warnings.push(
        `This also removes groups that the saved policy does not show: ${unseen.map((group) => group.name).join(', ')}.`,
      );
  }
  return warnings;
}

function placesPart(field: GroupField | 'excludedAreas'): DocumentPart<Policy> {
  return {
    field,
    call: dlpCall('PUT', `/policy/${field.toLowerCase()}`, 'nsx', 'set'),
    body: {
      schema: list(z.string(), { item: 'string' }),
      from: (policy) => policy[field].map(({ objectId }) => objectId),
    },
  };
}

export const savedPolicy: DocumentResource<Policy, PolicyContext> = defineDocument<Policy, PolicyContext>({
  ...DLP,
  name: 'data-security-policy',
  title: 'Data security policy',
  route: '/data-security/policy',
  read: dlpCall('GET', '/policy/saved', 'client'),
  root: 'DlpPolicy',
  schema: policySchema,
  parts: [
    {
      field: 'regulations',
      call: dlpCall('PUT', '/policy/regulations', 'guide', 'set'),
      body: { schema: list(z.string(), { item: 'long' }), from: (policy) => policy.regulations.map(({ id }) => id) },
    },
    { field: 'classificationValues', call: dlpCall('PUT', '/policy/classificationvalues', 'guide', 'set') },
    placesPart('includedSecurityGroups'),
    placesPart('excludedSecurityGroups'),
    placesPart('excludedAreas'),
    { field: 'fileFilters', call: dlpCall('PUT', '/policy/FileFilters', 'nsx', 'FileFilters') },
  ],

  async context(read) {
    const [held, catalogue, groups, areas, includedSecurityGroups, excludedSecurityGroups] = await Promise.all([
      read(savedPolicy),
      read(regulations).catch(() => []),
      readGroups(read),
      named(read(excludableAreas)),
      named(read(includedGroups)),
      named(read(excludedGroups)),
    ]);
    return { held, regulations: catalogue, groups, areas, listed: { includedSecurityGroups, excludedSecurityGroups } };
  },
  names(context) {
    const offered = [...context.regulations, ...context.groups, ...context.areas];
    const names = new Map([...namesIn(context.held), ...offered.map(({ id, name }) => [id, name] as const)]);
    return (id) => names.get(id) ?? timeName(id);
  },
  check: checkPolicy,
  warnings: ({ before, after }, context) => (before && after ? policyWarnings(before, after, context) : []),
});

export const publishedPolicy = defineReport({
  ...DLP,
  name: 'data-security-published-policy',
  title: 'Published data security policy',
  route: '/data-security/published-policy',
  read: dlpCall('GET', '/policy/published', 'guide'),
  root: 'DlpPolicy',
  schema: policySchema,
});
