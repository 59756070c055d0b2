import { statePart, type Edge } from '../estate.ts';
import { node, type Node } from '../xml.ts';

export interface UploadedFile {
  name: string;
  bytes: Buffer;
}

/** What SSL VPN keeps beside its configuration document. */
export interface SslVpnState {
  scripts: Node;
  scriptFiles: Map<string, UploadedFile>;
  images: Map<string, UploadedFile>;
  rsaFile?: UploadedFile;
  /** The ids of sessions that were disconnected. */
  ended: Set<string>;
}

export const sslVpnState = statePart((edge: Edge): SslVpnState => {
  const scriptFileId = 'logonlogoffscriptfile-0';
  const script = { objectId: 'logonlogoffscript-0', scriptFileId, type: 'LOGON', description: 'Map network drives' };
  const seeded = edge.blueprint?.purpose === 'remote';
  const file = { name: 'map-drives.bat', bytes: Buffer.from(String.raw`net use S: \\files\shared`) };

  return {
    scripts: node('logonLogoffScript', { logonLogoffScript: seeded ? { ...script, enabled: true } : undefined }),
    scriptFiles: new Map(seeded ? [[scriptFileId, file]] : []),
    images: new Map(),
    ended: new Set(),
  };
});
