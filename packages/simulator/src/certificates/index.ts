import { createPrivateKey, KeyObject, type X509Certificate } from 'node:crypto';

import { Pkcs10CertificateRequestGenerator } from '@peculiar/x509';

import { anyEdge } from '../edges/edge-access.ts';
import { storedFeature, type OnEdge } from '../edges/edge-feature.ts';
import { serviceFeatures } from '../edges/service-features.ts';
import { anyText, conform, group, many, oneOf, required, type Grammar } from '../grammar.ts';
import { bodyOf, NO_CONTENT, ok, route, type Request, type Response, type Route } from '../http/route.ts';
import { invalid, notFound } from '../refusal.ts';
import { all, descendants, node, one, textAt, type Node } from '../xml.ts';
import { issue, newKeys, SIGNING } from './signing.ts';
import { parseChain, parseRevocationList, shownObject } from './trust-documents.ts';
import { trustObjectsOf, type TrustKind, type TrustObject } from './trust-store.ts';

const STORE = '/api/2.0/services/truststore';
const PEM_ONLY: Grammar = { pemEncoding: required(anyText) };

function scopeOf(request: Request): OnEdge {
  return { estate: request.estate, edge: anyEdge(request, request.params.edgeId ?? '') };
}

function find(request: Request, kind: TrustKind, id: string | null | undefined): { on: OnEdge; object: TrustObject } {
  const { estate } = request;
  for (const edge of estate.edges.values()) {
    const object = trustObjectsOf({ estate, edge }).find((held) => held.id === id && held.kind === kind);
    if (object) return { on: { estate, edge: anyEdge(request, edge.id) }, object };
  }
  throw notFound(id ?? '');
}

function checkedBody(request: Request, root: string, grammar: Grammar): Node {
  const body = bodyOf(request, root);
  conform(body, grammar);
  return body;
}

function add(on: OnEdge, kind: TrustKind, pem: string, more: Partial<TrustObject> = {}): Promise<Node> {
  const objects = trustObjectsOf(on);
  const object = { id: on.estate.nextId(kind), kind, pem: () => Promise.resolve(pem), ...more };
  objects.push(object);
  return shownObject(object);
}

function remove(on: OnEdge, object: TrustObject): void {
  const objects = trustObjectsOf(on);
  objects.splice(objects.indexOf(object), 1);
}

/** Each link of a chain becomes a certificate of its own. */
async function addChain(on: OnEdge, pem: string, key: KeyObject | undefined): Promise<Response> {
  const chain = parseChain(pem);
  if (key && !chain[0].checkPrivateKey(key)) throw invalid('The private key does not match the certificate.');

  const addLink = (link: X509Certificate, index: number): Promise<Node> =>
    add(on, 'certificate', link.toString(), { hasPrivateKey: index === 0 && key !== undefined });
  return ok(node('certificates', { certificate: await Promise.all(chain.map(addLink)) }));
}

function privateKeyOf(body: Node): KeyObject | undefined {
  const key = textAt(body, 'privateKey');
  try {
    return key === undefined ? undefined : createPrivateKey({ key, passphrase: textAt(body, 'passphrase') ?? '' });
  } catch {
    throw invalid('The private key cannot be read. Check its PEM data and its passphrase.');
  }
}

async function createRequest(request: Request): Promise<Response> {
  const on = scopeOf(request);
  const attribute = group({ key: required(oneOf('CN', 'O', 'OU', 'C')), value: required(anyText) });
  const body = checkedBody(request, 'csr', {
    subject: required(group({ attribute: many(attribute) })),
    algorithm: required(oneOf('RSA', 'DSA')),
    keySize: required(oneOf('1024', '2048', '3072')),
    name: anyText,
    description: anyText,
  });
  const name = all(body, 'subject/attribute').map((part) => ({
    [textAt(part, 'key') ?? '']: [textAt(part, 'value') ?? ''],
  }));
  if (!name.some((part) => 'CN' in part)) throw invalid('The subject needs a common name.');

  // Web Crypto has no DSA, so the key is RSA whichever was asked for.
  const keys = await newKeys(Number(textAt(body, 'keySize')));
  const signed = await Pkcs10CertificateRequestGenerator.create({ name, keys, signingAlgorithm: SIGNING });
  const fields = Object.fromEntries(body.nodes.map(({ tag }) => [tag, one(body, tag)]));
  return ok(await add(on, 'csr', signed.toString('pem'), { request: { fields, party: { name, keys } } }));
}

function kindRoutes(kind: TrustKind): Route[] {
  return [
    route(`GET ${STORE}/${kind}/scope/{edgeId}`, 'read', async (request) => {
      const objects = trustObjectsOf(scopeOf(request)).filter((object) => object.kind === kind);
      return ok(node(`${kind}s`, { [kind]: await Promise.all(objects.map(shownObject)) }));
    }),

    route(`GET ${STORE}/${kind}/{id}`, 'read', async (request) =>
      ok(await shownObject(find(request, kind, request.params.id).object)),
    ),

    route(`DELETE ${STORE}/${kind}/{id}`, 'security', (request) => {
      const { on, object } = find(request, kind, request.params.id);
      const user = serviceFeatures.find((feature) =>
        descendants(storedFeature(feature, on)).some(({ value }) => value === object.id),
      );
      if (user) throw invalid(`${object.id} is in use by ${user.service} on ${on.edge.id}.`);
      remove(on, object);
      return NO_CONTENT;
    }),
  ];
}

export const certificateRoutes: Route[] = [
  ...(['certificate', 'csr', 'crl'] as const).flatMap(kindRoutes),

  route(`POST ${STORE}/certificate/{edgeId}`, 'security', (request) => {
    const body = checkedBody(request, 'trustObject', { ...PEM_ONLY, privateKey: anyText, passphrase: anyText });
    return addChain(scopeOf(request), textAt(body, 'pemEncoding') ?? '', privateKeyOf(body));
  }),

  route(`POST ${STORE}/certificate`, 'security', async (request) => {
    const { on, object } = find(request, 'csr', request.query.get('csrId'));
    const pem = textAt(checkedBody(request, 'trustObject', PEM_ONLY), 'pemEncoding') ?? '';
    const response = await addChain(on, pem, object.request && KeyObject.from(object.request.party.keys.privateKey));
    remove(on, object);
    return response;
  }),

  route(`POST ${STORE}/csr/{edgeId}`, 'security', createRequest),

  route(`PUT ${STORE}/csr/{id}`, 'security', async (request) => {
    const { on, object } = find(request, 'csr', request.params.id);
    const days = request.query.get('noOfDays') ?? '';
    const party = object.request?.party;
    if (!party || !/^[1-9]\d{0,4}$/.test(days)) throw invalid('noOfDays must be a positive number.');

    remove(on, object);
    const pem = await issue(party, party, { from: 0, to: Number(days) });
    return ok(await add(on, 'certificate', pem, { hasPrivateKey: true }));
  }),

  route(`POST ${STORE}/crl/{edgeId}`, 'security', async (request) => {
    const pem = textAt(checkedBody(request, 'trustObject', PEM_ONLY), 'pemEncoding') ?? '';
    parseRevocationList(pem);
    return ok(await add(scopeOf(request), 'crl', pem));
  }),
];
