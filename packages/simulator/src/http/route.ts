import type { IncomingHttpHeaders } from 'node:http';

import type { Account, Estate } from '../estate.ts';
import { invalid } from '../refusal.ts';
import { parse, type Node } from '../xml.ts';

/** Who may make a call. Anything but the three kinds of reading is a write. */
export type Access = 'anyone' | 'read' | 'read-data-security' | 'security' | 'operations' | 'enterprise';

export interface Request {
  estate: Estate;
  account: Account;
  /** `METHOD /path?query` */
  line: string;
  params: Record<string, string>;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export interface Response {
  status: number;
  body?: Node | string | Buffer | undefined;
  headers?: Record<string, string>;
}

export interface Route {
  method: string;
  template: string;
  pattern: RegExp;
  /** Query values that choose this route over a later one with the same path. */
  when: URLSearchParams;
  access: Access;
  handle(request: Request): Response | Promise<Response>;
}

/** `route('GET /api/3.0/edges/{edgeId}?action=forcesync', ...)`. The first route that matches answers. */
export function route(call: string, access: Access, handle: Route['handle']): Route {
  const [method = '', target = ''] = call.split(' ');
  const [template = '', query] = target.split('?');
  const source = template.replaceAll('.', String.raw`\.`).replaceAll(/\{(\w+)\}/g, '(?<$1>[^/]+)');
  return { method, template, pattern: new RegExp(`^${source}/?$`), when: new URLSearchParams(query), access, handle };
}

export function isWrite(access: Access): boolean {
  return access !== 'anyone' && !access.startsWith('read');
}

export function ok(body?: Response['body']): Response {
  return { status: 200, body };
}

export function created(location: string, body?: Response['body']): Response {
  return { status: 201, body, headers: { location } };
}

export const NO_CONTENT: Response = { status: 204 };

/** The request's document, which must have this root. */
export function bodyOf({ headers, body }: Request, root: string): Node {
  if (!/^application\/xml\s*(;|$)/i.test(headers['content-type'] ?? ''))
    throw invalid('The content type must be application/xml.');

  let document: Node;
  try {
    document = parse(body.toString());
  } catch (error) {
    throw invalid(`The request is not well-formed XML: ${error instanceof Error ? error.message : ''}`);
  }
  if (document.tag !== root) throw invalid(`The root element must be ${root}, not ${document.tag}.`);
  return document;
}
