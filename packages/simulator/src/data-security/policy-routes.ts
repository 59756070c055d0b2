import type { Estate } from '../estate.ts';
import { anyText, between, boolean, conform, group, ignored, many, required, type Grammar } from '../grammar.ts';
import { bodyOf, ok, route, type Request, type Route } from '../http/route.ts';
import { inventoryOf } from '../objects/inventory.ts';
import { objectsOf } from '../objects/object-store.ts';
import { invalid } from '../refusal.ts';
import { all, node, print, textAt, textsAt, type Content, type Node } from '../xml.ts';
import { DLP, dlpOf, type Policy } from './dlp-store.ts';
import { CUSTOM_CLASSIFICATIONS, REGULATIONS } from './regulation-seed.ts';

const wholeNumber = between(0, Number.MAX_SAFE_INTEGER);

const FILE_FILTERS: Grammar = {
  scanAllFiles: boolean,
  sizeLessThanBytes: wholeNumber,
  lastModifiedAfter: wholeNumber,
  lastModifiedBefore: wholeNumber,
  extensionsIncluded: boolean,
  extensions: anyText,
};

const CLASSIFICATION_VALUE: Grammar = {
  id: required(wholeNumber),
  value: required(anyText),
  classification: required(
    group({
      id: required(wholeNumber),
      name: ignored,
      providerName: ignored,
      description: ignored,
      customizable: boolean,
    }),
  ),
};

function areasOf(estate: Estate): Map<string, Content> {
  const datacenters = [...estate.datacenters].map(([id, name]) => ({ id, name, typeName: 'Datacenter' }));
  const pools = [...inventoryOf(estate).values()].filter(({ typeName }) => /^(Cluster|ResourcePool)/.test(typeName));
  return new Map(
    [...datacenters, ...pools].map(({ id, name, typeName }) => [
      id,
      { objectId: id, name, revision: 1, objectTypeName: typeName },
    ]),
  );
}

function groupsIn(estate: Estate, ids: string[]): Content {
  return { basicinfo: ids.map((objectId) => ({ objectId, name: objectsOf(estate).get(objectId)?.name })) };
}

function valuesOf({ patterns }: Policy, ids: Iterable<string>): Content {
  return {
    ClassificationValue: [...ids].map((id) => ({
      id,
      classification: CUSTOM_CLASSIFICATIONS.get(id),
      value: patterns.get(id),
    })),
  };
}

export function policyDocument(estate: Estate, policy: Policy, published = policy): Node {
  const areas = areasOf(estate);
  const differs = (part: (from: Policy) => Iterable<unknown>): boolean =>
    [...part(policy)].map(String).toSorted().join() !== [...part(published)].map(String).toSorted().join();

  return node('DlpPolicy', {
    objectId: 'DlpPolicy-1',
    name: 'DlpPolicy-One',
    objectTypeName: 'DlpPolicy',
    regulations: { Regulation: policy.regulations.map((id) => REGULATIONS.get(id) ?? { id }) },
    regulationsChanged: differs(({ regulations }) => regulations),
    excludedAreas: { EnhancedInfo: policy.excludedAreas.map((objectId) => areas.get(objectId) ?? { objectId }) },
    excludedAreasChanged: differs(({ excludedAreas }) => excludedAreas),
    includedSecurityGroups: groupsIn(estate, policy.includedSecurityGroups),
    excludedSecurityGroups: groupsIn(estate, policy.excludedSecurityGroups),
    fileFilters: policy.fileFilters,
    fileFiltersChanged: differs(({ fileFilters }) => fileFilters.nodes.map((filter) => print(filter))),
    classificationValues: valuesOf(policy, policy.patterns.keys()),
    classificationValuesChanged: differs(({ patterns }) => patterns),
    lastUpdatedOn: {
      ...node('lastUpdatedOn', `${new Date(policy.updatedAt).toISOString().slice(0, 19).replace('T', ' ')}.0`),
      attributes: { class: 'sql-timestamp' },
    },
    lastUpdatedBy: policy.updatedBy,
  });
}

/** Each of these calls replaces its whole part of the saved policy. */
function saving(path: string, read: (request: Request) => Partial<Policy>): Route {
  return route(`PUT ${DLP}/policy/${path}`, 'security', (request) => {
    const state = dlpOf(request.estate);
    state.saved = { ...state.saved, ...read(request), updatedAt: Date.now(), updatedBy: request.account.userId };
    return ok();
  });
}

function idsIn(request: Request, tag: string, exists: (id: string) => boolean): string[] {
  const body = bodyOf(request, 'set');
  conform(body, { [tag]: many(anyText) });
  const ids = textsAt(body, tag);
  const unknown = ids.find((id) => !exists(id));
  if (unknown !== undefined) throw invalid(`${unknown} is not valid here.`);
  return [...new Set(ids)];
}

function patternsIn(request: Request): Map<string, string> {
  const body = bodyOf(request, 'set');
  conform(body, { ClassificationValue: many(group(CLASSIFICATION_VALUE)) });

  return new Map(
    all(body, 'ClassificationValue').map((entry) => {
      const id = textAt(entry, 'id') ?? '';
      if (String(CUSTOM_CLASSIFICATIONS.get(id)?.id) !== textAt(entry, 'classification/id'))
        throw invalid(`The value ${id} does not belong to a customizable classification of that id.`);
      return [id, textAt(entry, 'value') ?? ''];
    }),
  );
}

function reading(path: string, document: (estate: Estate) => Node): Route {
  return route(`GET ${DLP}/${path}`, 'read-data-security', ({ estate }) => ok(document(estate)));
}

function groupRoutes(part: 'includedSecurityGroups' | 'excludedSecurityGroups'): Route[] {
  return [
    reading(`policy/${part.toLowerCase()}`, (estate) => node('set', groupsIn(estate, dlpOf(estate).saved[part]))),
    saving(part.toLowerCase(), (request) => ({
      [part]: idsIn(request, 'string', (id) => objectsOf(request.estate).get(id)?.kind === 'securitygroup'),
    })),
  ];
}

export const policyRoutes: Route[] = [
  reading('regulation', () => node('set', { Regulation: [...REGULATIONS.values()] })),
  reading('classificationvalue', (estate) => node('set', valuesOf(dlpOf(estate).saved, CUSTOM_CLASSIFICATIONS.keys()))),
  reading('excludableareas', (estate) => node('set', { EnhancedInfo: [...areasOf(estate).values()] })),
  reading('policy/saved', (estate) => policyDocument(estate, dlpOf(estate).saved, dlpOf(estate).published)),
  reading('policy/published', (estate) => policyDocument(estate, dlpOf(estate).published)),

  saving('regulations', (request) => ({ regulations: idsIn(request, 'long', (id) => REGULATIONS.has(id)) })),
  saving('classificationvalues', (request) => ({ patterns: patternsIn(request) })),
  saving('excludedareas', (request) => {
    const areas = areasOf(request.estate);
    return { excludedAreas: idsIn(request, 'string', (id) => areas.has(id)) };
  }),
  ...groupRoutes('includedSecurityGroups'),
  ...groupRoutes('excludedSecurityGroups'),
  saving('FileFilters', (request) => {
    const body = bodyOf(request, 'FileFilters');
    conform(body, FILE_FILTERS, dlpOf(request.estate).saved.fileFilters);
    return { fileFilters: { ...body, tag: 'fileFilters' } };
  }),

  route(`PUT ${DLP}/policy/publish`, 'security', ({ estate, body }) => {
    if (body.length > 0) throw invalid('This call takes no body.');
    const state = dlpOf(estate);
    state.published = state.saved;
    if (state.scan) state.scan = { startTime: Date.now(), workedMs: 0, resumedAt: state.scan.resumedAt && Date.now() };
    return ok();
  }),
];
