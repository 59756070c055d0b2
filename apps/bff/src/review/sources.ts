/** Turns the paths that were given into saved files: a file itself, the XML of a folder, or a doctor's recording. */
import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';

import { descend } from '@parapet/vshield/xml/element';
import { parseXml } from '@parapet/vshield/xml/parse';
import * as z from 'zod';

import { OtherDocument, readSavedFile, type SavedFile } from './saved-file.ts';
import { aboutFile, readSavedText, ReviewError } from './saved-text.ts';

/** What a reader of the findings has to know besides. */
export interface Note {
  file: string;
  kind: 'firewall-off' | 'missing-lists' | 'skipped' | 'partial-recording';
  message: string;
}

export interface Sources {
  saved: SavedFile[];
  notes: Note[];
}

export const byNumber = new Intl.Collator('en', { numeric: true }).compare;

const INDEX = 'recording.json';
const indexSchema = z.object({
  version: z.literal(1),
  replies: z.array(z.object({ path: z.string(), status: z.number(), file: z.string().optional() })),
});

/** The calls that give rules and objects as they are. A recording also holds old versions, and parts of these again. */
const EDGE = /^\/api\/3\.0\/edges\/edge-\d+$/;
const APP_FIREWALL = /\/app\/firewall\/[^/]+\/config\?list=config$/;
const OBJECT_LIST = /\/services\/(ipset|application|applicationgroup|securitygroup)\/scope\/[^/]+$/;
const EDGE_LIST = /^\/api\/3\.0\/edges\/?(\?|$)/;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

async function readRecording(folder: string): Promise<Sources> {
  const index = join(folder, INDEX);
  const { data } = indexSchema.safeParse(parseJson(await readSavedText(index)));
  if (!data) throw new ReviewError(`${index}: it is not the index of a recording of version 1`);
  const replies = data.replies.flatMap(({ path, status, file }) =>
    status === 200 && file ? [{ path, file: join(folder, basename(file)) }] : [],
  );

  const isListed = (scope: string): boolean =>
    ['ipset', 'application', 'applicationgroup'].every((kind) =>
      replies.some(({ path }) => path.endsWith(`/services/${kind}/scope/${scope}`)),
    );
  const saved: SavedFile[] = [];
  for (const { path, file } of replies) {
    if (![EDGE, APP_FIREWALL, OBJECT_LIST].some((call) => call.test(path))) continue;
    const read = await readSavedFile(file);
    saved.push({ ...read, unrecordedScopes: read.scopes?.filter((scope) => !isListed(scope)) });
  }

  const list = replies.find(({ path }) => EDGE_LIST.test(path));
  const page = list && (await parseXml(await readSavedText(list.file)));
  const total = Number(page && descend(page, ['edgePage', 'pagingInfo', 'totalCount'])?.text);
  const recorded = saved.filter(({ edge }) => edge).length;
  const refused = data.replies.filter(({ path, status }) => status !== 200 && APP_FIREWALL.test(path)).length;
  const gaps = [
    recorded < total &&
      `It holds ${recorded} of the manager's ${total} edges: for all, record with --objects ${total}.`,
    refused > 0 && `The manager refused to give ${refused} of the App firewalls.`,
  ].filter(Boolean);
  const message = `${gaps.join(' ')} Rules are missing, so no object is called unused.`;
  return { saved, notes: gaps.length > 0 ? [{ file: folder, kind: 'partial-recording', message }] : [] };
}

async function readFolder(folder: string): Promise<Sources> {
  const entries = await readdir(folder, { withFileTypes: true });
  if (entries.some(({ name }) => name === INDEX)) return readRecording(folder);

  const parts: Sources[] = [];
  // Hidden files include the `._` twins that macOS writes beside each file of an archive.
  for (const entry of entries.filter(({ name }) => !name.startsWith('.'))) {
    const file = join(folder, entry.name);
    if (entry.isDirectory()) parts.push(await readFolder(file));
    else if (/\.xml$/i.test(file)) parts.push(await readAmongOthers(file));
  }
  return joined(parts);
}

/** A damaged file may be the firewall, so only one that is plainly something else is skipped. */
async function readAmongOthers(file: string): Promise<Sources> {
  try {
    return { saved: [await readSavedFile(file)], notes: [] };
  } catch (error) {
    if (!(error instanceof OtherDocument)) throw error;
    return { saved: [], notes: [{ file, kind: 'skipped', message: `Skipped: it holds <${error.element}>.` }] };
  }
}

async function readPath(path: string): Promise<Sources> {
  const isIndex = basename(path) === INDEX;
  if (!isIndex && !(await stat(path)).isDirectory()) return { saved: [await readSavedFile(path)], notes: [] };

  const found = await readFolder(isIndex ? join(path, '..') : path);
  if (found.saved.length === 0) throw new ReviewError(`${path}: it holds no .xml file with a firewall or with objects`);
  return found;
}

/** Each file once, in the order of their names. */
function joined(parts: Sources[]): Sources {
  const once = <Item extends { file: string }>(items: Item[]): Item[] =>
    [...new Map(items.map((item) => [join(item.file), item])).values()].sort((a, b) => byNumber(a.file, b.file));
  return { saved: once(parts.flatMap(({ saved }) => saved)), notes: once(parts.flatMap(({ notes }) => notes)) };
}

export async function readSources(paths: string[]): Promise<Sources> {
  const parts: Sources[] = [];
  for (const path of paths.toSorted(byNumber)) {
    parts.push(await readPath(path).catch((error: unknown) => Promise.reject(aboutFile(path, error))));
  }
  return joined(parts);
}
