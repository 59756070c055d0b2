import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';

import { statePart, type Estate } from './estate.ts';
import { loadLogPage } from './manager/logs.ts';
import { objectKinds } from './objects/object-kinds.ts';
import { storedFields } from './objects/object-routes.ts';
import { addObject, describeScope, GLOBAL_ROOT, objectsOf, removeObject } from './objects/object-store.ts';
import { addRecordedReply, isLog, parseRecording, RECORDING_INDEX } from './recording.ts';
import { loadWires } from './virtual-wires/fabric-seed.ts';
import { all, parse, textAt, textsAt, type Node } from './xml.ts';

const MAX_FILE_BYTES = 64 * 2 ** 20;

function textOf(bytes: Buffer): string {
  const start = bytes.subarray(0, 2).toString('hex');
  const declared = /^\s*<\?xml[^>]+encoding=["'](?!utf-?16)([\w-]+)/i.exec(bytes.toString('latin1', 0, 200))?.[1];
  const encoding = ['fffe', '3c00'].includes(start)
    ? 'utf-16le'
    : ['feff', '003c'].includes(start)
      ? 'utf-16be'
      : (declared ?? 'utf-8');

  try {
    // Unless it streams, Node.js 20 takes windows-1252 for Latin-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new Error(`it is not valid ${encoding}. Save it as UTF-8, or name its encoding in the XML declaration`);
  }
}

function loadEdge(estate: Estate, config: Node): void {
  const id = textAt(config, 'id');
  if (!id) throw new Error('the edge has no id');

  const datacenterId = textAt(config, 'datacenterMoid');
  if (datacenterId && !estate.datacenters.has(datacenterId)) {
    estate.datacenters.set(datacenterId, textAt(config, 'datacenterName') ?? datacenterId);
  }
  estate.reserveId(id);
  estate.edges.set(id, { id, config, loaded: true, health: 'GREEN', vmVersion: '5.5.4', busy: false });
}

/** Saved lists show just what they hold, so the made-up objects go, once, unless made-up edges use them. */
const dropSeededObjects = statePart((estate: Estate) => {
  const unused = ![...estate.edges.values()].some(({ blueprint }) => blueprint);
  if (unused) for (const object of objectsOf(estate).values()) removeObject(estate, object);
  return unused;
});

function loadObjects(estate: Estate, list: Node): boolean {
  dropSeededObjects(estate);
  const loaded = list.nodes.filter((item) => {
    const kind = objectKinds.find(({ tag }) => tag === item.tag)?.segment;
    const id = textAt(item, 'objectId');
    if (!kind || !id) return false;

    const existing = objectsOf(estate).get(id);
    if (existing) removeObject(estate, existing);
    estate.reserveId(id);

    const scopeId = textAt(item, 'scope/id') ?? GLOBAL_ROOT;
    if (scopeId.startsWith('datacenter-') && !describeScope(estate, scopeId)) {
      estate.datacenters.set(scopeId, textAt(item, 'scope/name') ?? scopeId);
    }
    const revision = Number(textAt(item, 'revision') ?? 1);
    return addObject(estate, {
      ...storedFields(item),
      id,
      kind,
      scopeId,
      revision,
      members: textsAt(item, 'member/objectId'),
    });
  });
  return loaded.length > 0;
}

/** False for a document that the simulator has no place for. */
function loadDocument(estate: Estate, document: Node): boolean {
  if (document.tag === 'virtualWires') return loadWires(estate, all(document, 'dataPage/virtualWire'));
  if (['pagedAuditLogList', 'pagedSystemEventList'].includes(document.tag)) return loadLogPage(estate, document);
  if (document.tag === 'list') return loadObjects(estate, document);
  if (document.tag === 'edge') loadEdge(estate, document);
  return document.tag === 'edge';
}

async function readSaved<Result>(file: string, read: (text: string) => Result): Promise<Result> {
  try {
    if ((await stat(file)).size > MAX_FILE_BYTES) throw new Error('it is larger than 64 MB');
    return read(textOf(await readFile(file)));
  } catch (error) {
    throw new Error(`Cannot load ${file}: ${error instanceof Error ? error.message : String(error)}`, { cause: error });
  }
}

async function loadRecording(estate: Estate, folder: string): Promise<void> {
  for (const call of await readSaved(join(folder, RECORDING_INDEX), parseRecording)) {
    if (call.file === undefined) {
      addRecordedReply(estate, call);
      continue;
    }
    await readSaved(join(folder, call.file), (text) => {
      if (call.status === 200 && isLog(call.path)) loadDocument(estate, parse(text));
      // Whatever an editor saved it as, it is served as UTF-8.
      addRecordedReply(estate, call, text.replace(/^\s*<\?xml[^>]*>/, ''));
    });
  }
}

/** Loads a recording, a file, or each `.xml` file of a folder: whole edges, lists of objects, and pages of wires or logs. */
export async function loadSaved(estate: Estate, path: string): Promise<void> {
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new Error(`Cannot load ${path}: there is no such file or folder.`);

  const names = found.isDirectory() ? (await readdir(path)).toSorted() : undefined;
  if (names?.includes(RECORDING_INDEX)) return loadRecording(estate, path);

  let count = 0;
  for (const file of names?.filter((name) => /\.xml$/i.test(name)).map((name) => join(path, name)) ?? [path])
    if (await readSaved(file, (text) => loadDocument(estate, parse(text)))) count++;
  if (count === 0)
    throw new Error(
      `Cannot load ${path}: it holds no <edge> and no <list> of IP sets or services, and no page of wires or of a log.`,
    );
}
