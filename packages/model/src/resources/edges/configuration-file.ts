/** An edge's configuration as a JSON file, which holds no secret and nothing that the manager generates. */
import { missingSecrets } from '../../schema/align.ts';
import { complete } from '../../schema/complete.ts';
import { essence } from '../../schema/match.ts';
import { shapeOf } from '../../schema/shape.ts';
import { withoutSecrets } from '../../schema/transform.ts';
import { typeErrors } from '../../schema/validate.ts';
import { fieldsOf, isFields, itemsOf, valueAt, withValueAt, type Fields } from '../../schema/values.ts';
import { configurationSchema, type Configuration } from './configuration-schema.ts';

const FORMAT = 'parapet-edge/1';
export const MAX_FILE_BYTES = 16 * 2 ** 20;
export const FILE_TOO_LARGE = 'The file is larger than 16 MB.';

const shape = shapeOf(configurationSchema);

export function writeConfigurationFile(configuration: Configuration): string {
  return `${JSON.stringify({ format: FORMAT, edge: essence(shape, withoutSecrets(shape, configuration)) }, null, 2)}\n`;
}

function textOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`The file is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`);
  }
}

function jsonOf(text: string): unknown {
  if (text.trim() === '') throw new Error('The file is empty.');
  if (text.trimStart().startsWith('<')) throw new Error('This is XML. Choose a JSON file that Parapet downloaded.');
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`The file is not valid JSON: ${error instanceof Error ? error.message : ''}`, { cause: error });
  }
}

/** The configuration in a file, with every field of the right type. Otherwise it throws, naming the cause. */
export function readConfigurationFile(bytes: Uint8Array): Fields {
  if (bytes.length > MAX_FILE_BYTES) throw new Error(FILE_TOO_LARGE);
  const { format, edge } = fieldsOf(jsonOf(textOf(bytes)));
  if (format !== FORMAT || !isFields(edge))
    throw new Error(`This is not an edge’s configuration: it needs "format": "${FORMAT}" and an "edge".`);

  const errors = typeErrors(shape, edge).map(({ path, message }) => `edge.${path}: ${message}`);
  if (errors.length === 0) return edge;
  throw new Error([...errors.slice(0, 5), ...(errors.length > 5 ? [`And ${errors.length - 5} more.`] : [])].join(' '));
}

const AUTHENTICATION = ['features', 'sslvpnConfig', 'authenticationConfiguration', 'passwordAuthentication'];

/** The lists whose items hold secrets, with their key and the fields that say whose secret it is. */
const SECRET_HOLDERS = [
  { path: ['features', 'ipsec', 'sites'], key: 'handle', same: ['localIp', 'peerIp', 'peerId'] },
  { path: ['features', 'sslvpnConfig', 'users'], key: 'objectId', same: ['userId'] },
  { path: [...AUTHENTICATION, 'primaryAuthServers'], key: 'handle', same: ['type', 'ip', 'bindDomainName'] },
  { path: [...AUTHENTICATION, 'secondaryAuthServer'], key: 'handle', same: ['type', 'ip', 'bindDomainName'] },
];

/** The keys in a file may be long out of date, so an item gets the secret of the same peer or person, and no other. */
function withCurrentKeys(saved: Fields, current: Configuration): Fields {
  return SECRET_HOLDERS.reduce((result, { path, key, same }) => {
    const items = valueAt(result, path);
    if (items === undefined) return result;

    const held = itemsOf(valueAt(current, path)).map(fieldsOf);
    const rekeyed = itemsOf(items)
      .map(fieldsOf)
      .map((item) => ({
        ...item,
        [key]: held.find((other) => same.every((name) => other[name] === item[name]))?.[key],
      }));
    return withValueAt(result, path, rekeyed);
  }, saved);
}

export interface Restored {
  configuration: Configuration;
  /** The paths of secrets that the file says were set, and that the edge no longer holds. */
  missingSecrets: string[];
}

/** What `current` becomes by a file. A service that the file leaves out stays, and so do the secrets. */
export function restore(saved: Fields, current: Configuration): Restored;
export function restore(saved: Fields, current: Configuration): { configuration: unknown; missingSecrets: string[] } {
  // Another edge's file must not give this one that edge's name and virtual machines.
  const own = saved.id === current.id ? {} : { name: current.name, fqdn: current.fqdn, appliances: current.appliances };
  const features = { ...current.features, ...fieldsOf(saved.features) };
  const wanted = withCurrentKeys({ ...saved, ...own, features }, current);

  const configuration = complete(shape, wanted, current);
  return { configuration, missingSecrets: missingSecrets(shape, wanted, configuration).map(({ path }) => path) };
}
