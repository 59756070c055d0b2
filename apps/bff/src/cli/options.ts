/** Flags that several commands share. Each is also a `PARAPET_*` variable. */
import { InvalidArgumentError, Option, type Command } from 'commander';

import { StartError } from '../settings.ts';

export function option(flags: string, description: string): Option {
  const made = new Option(flags, description);
  return made.env(`PARAPET_${made.name().toUpperCase().replaceAll('-', '_')}`);
}

export function wholeNumber(flags: string, description: string, max: number): Option {
  return option(flags, description).argParser((text) => {
    if (!/^\d+$/.test(text) || Number(text) > max)
      throw new InvalidArgumentError(`Give a whole number from 0 to ${max}.`);
    return Number(text);
  });
}

/** Adds options. Commander takes any value of a switch's variable as "on", which `PARAPET_LEGACY_TLS=false` is not. */
export function withOptions(command: Command, options: Option[]): Command {
  for (const added of options) command.addOption(added);

  return command.hook('preAction', () => {
    for (const added of options.filter((candidate) => candidate.isBoolean())) {
      const name = added.attributeName();
      if (command.getOptionValueSource(name) !== 'env') continue;
      const value = process.env[added.envVar ?? ''] ?? '';
      if (!/^(1|true|yes|on|0|false|no|off|)$/i.test(value))
        command.error(`error: ${added.envVar} must be true or false.`);
      command.setOptionValue(name, /^(1|true|yes|on)$/i.test(value));
    }
  });
}

export function databaseOption(): Option {
  return option(
    '--database <url>',
    'a PostgreSQL database, in place of the data folder; its password goes in PGPASSWORD',
  ).argParser((url) => {
    // Commander would print the value with its own message.
    if (/^[^/]*\/\/[^/@]*:[^/]*@|[?&]password=/.test(url) && process.argv.some((word) => word.includes(url))) {
      throw new StartError(
        'Anyone on this machine can read a flag. Put the password in PGPASSWORD, or the URL in PARAPET_DATABASE.',
      );
    }
    return url;
  });
}

export interface ConsoleFlags {
  port?: number;
  host?: string;
  dataDir?: string;
  database?: string;
  keyFile?: string;
  tlsCert?: string;
  tlsKey?: string;
  behindProxy?: boolean;
  readOnly?: boolean;
  rawXml?: boolean;
  logLevel?: string;
}

export function consoleOptions(): Option[] {
  return [
    wholeNumber('--port <number>', 'port of the console (default: 7470)', 65_535),
    option('--host <address>', 'address to listen on (default: 127.0.0.1)'),
    option('--data-dir <folder>', 'where the database lives'),
    databaseOption(),
    option('--key-file <file>', 'the secret that seals passwords; made with the database'),
    option('--tls-cert <file>', 'serve HTTPS with this certificate, in PEM or DER'),
    option('--tls-key <file>', 'and this key'),
    option('--behind-proxy', 'one proxy in front serves HTTPS and sets X-Forwarded-For'),
    option('--read-only', 'refuse every change, whatever the role'),
    option('--raw-xml', "pass enterprise admins' scripts through to the manager's own API"),
    option('--log-level <level>', 'debug, info, warn, error or silent (default: info)'),
  ];
}

export interface ManagerFlags {
  manager?: string;
  fingerprint?: string;
  ca?: string;
  legacyTls?: boolean;
  trustMaskedSecrets?: boolean;
}

export function managerOptions(): Option[] {
  return [
    option('--manager <url>', 'the manager, as https://host'),
    option('--fingerprint <sha256>', "trust only the manager's certificate with this fingerprint"),
    option('--ca <file>', 'trust certificates issued by this authority, in PEM or DER'),
    option('--legacy-tls', 'allow TLS 1.0 towards the manager'),
  ];
}

export interface EstateFlags {
  edges?: number;
  rules?: number;
  load?: string;
  switch?: string[];
}

export function estateOptions(): Option[] {
  return [
    wholeNumber('--edges <number>', 'edges to make up (default: 24, or none with --load)', 10_000),
    wholeNumber('--rules <number>', 'firewall rules on each of them', 50_000),
    option('--load <path>', 'serve saved XML: a file, or a folder of them'),
    new Option('--switch <fault...>', 'turn on faults of the simulator, such as omitEmpty or latencyMs=200'),
  ];
}
