/** Replies that `parapet doctor --record` saved, served again as they were. */
import { statePart, type Account, type Estate } from './estate.ts';
import type { Response } from './http/route.ts';
import { Refusal } from './refusal.ts';

export const RECORDING_INDEX = 'recording.json';

/** A page asks for other times and page sizes than were recorded. */
const IGNORED_QUERY = /^(starttime|endtime|interval|pagesize)=|^startindex=0$/i;

/** These are loaded into the simulator's own logs, which can serve any page of them. */
const LOGS = ['/api/2.0/systemevent', '/api/2.0/logging/auditlog'];

export interface RecordedCall {
  path: string;
  status: number;
  /** Of the body, beside the index. */
  file: string | undefined;
  etag: string | undefined;
}

const repliesOf = statePart((_estate: Estate) => new Map<string, Response>());

function keyOf(target: string): string {
  const [path = '', query = ''] = target.split(/\?(.*)/);
  const pairs = query.split('&').filter((pair) => pair && !IGNORED_QUERY.test(pair));
  return `${path}?${pairs.toSorted().join('&')}`;
}

export function isLog(target: string): boolean {
  return LOGS.includes(target.split('?')[0] ?? '');
}

function recordedCall(entry: unknown, index: number): RecordedCall {
  const { path, status, file, etag }: Record<string, unknown> = typeof entry === 'object' ? { ...entry } : {};
  const fault = (cause: string): Error => new Error(`reply ${index + 1} ${cause}`);

  if (typeof path !== 'string' || !path.startsWith('/api/')) throw fault('has no path under /api/');
  if (typeof status !== 'number' || !/^[2-9]\d\d$/.test(String(status))) throw fault('has no HTTP status');
  if (file !== undefined && (typeof file !== 'string' || !/^\w[\w.-]*$/.test(file)))
    throw fault('names a file outside the folder');
  return { path, status, file, etag: typeof etag === 'string' && /^[ -~]+$/.test(etag) ? etag : undefined };
}

export function parseRecording(text: string): RecordedCall[] {
  const { version, replies }: Record<string, unknown> = { ...JSON.parse(text) };
  if (version !== 1 || !Array.isArray(replies) || replies.length === 0)
    throw new Error('it is not a recording of version 1 with a list of replies');
  return replies.map(recordedCall);
}

export function addRecordedReply(estate: Estate, { path, status, file, etag }: RecordedCall, body?: string): void {
  const type = /\.xml$/i.test(file ?? '') ? 'application/xml' : 'text/plain';
  const headers = { 'content-type': `${type}; charset=utf-8`, ...(etag && { etag }) };
  repliesOf(estate).set(keyOf(path), { status, body, headers });
}

/** Nothing when no recording is loaded, and for signing in, which uses the simulator's own accounts. */
export function answerFromRecording(estate: Estate, account: Account, line: string): Response | undefined {
  const replies = repliesOf(estate);
  if (replies.size === 0) return undefined;

  const [method, target = ''] = line.split(' ');
  if (method !== 'GET') throw new Refusal(400, 100, 'This manager is a recording, so nothing in it can be changed.');
  if (['/api/2.0/global/heartbeat', `/api/2.0/services/usermgmt/role/${account.userId}`].includes(target))
    return undefined;

  const reply = replies.get(keyOf(target));
  if (!reply) throw new Refusal(404, 202, 'This is not in the recording. Record again with a larger --objects.');
  return reply.status === 200 && isLog(target) ? undefined : reply;
}
