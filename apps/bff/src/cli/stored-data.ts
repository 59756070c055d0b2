import type { Option } from 'commander';

import type { Storage } from '../storage/database.ts';
import { readConfigFile } from './config-file.ts';
import { DEFAULT_DATA_DIR, DEFAULT_KEY_FILE } from './lifetime.ts';
import { databaseOption, option } from './options.ts';

export interface StorageFlags {
  config?: string;
  dataDir?: string;
  database?: string;
  keyFile?: string;
}

/** For commands that work on a console's data, and find it as `serve` does. */
export function storageOptions(): Option[] {
  return [
    option('--config <file>', "the console's settings"),
    option('--data-dir <folder>', 'where the database lives'),
    databaseOption(),
    option('--key-file <file>', "the console's key file"),
  ];
}

export async function storageOf({
  config,
  dataDir,
  database,
  keyFile,
}: StorageFlags): Promise<Storage & { keyFile: string }> {
  const file = config === undefined ? {} : await readConfigFile(config);
  return {
    dataDir: String(dataDir ?? file.dataDir ?? DEFAULT_DATA_DIR),
    database: database ?? (typeof file.database === 'string' ? file.database : undefined),
    keyFile: String(keyFile ?? file.keyFile ?? DEFAULT_KEY_FILE),
  };
}
