import { DEFAULT_BUDGET } from '@parapet/policy/budget';
import { FINDING_KINDS, SEVERITIES } from '@parapet/policy/findings';
import { Command, InvalidArgumentError } from 'commander';

import { FORMATS, noteLines } from '../review/formats.ts';
import { printable } from '../review/printable.ts';
import { reviewFiles } from '../review/review-files.ts';
import { ReviewError } from '../review/saved-text.ts';
import { option, wholeNumber, withOptions } from './options.ts';

const FOUND = 1;
const NOT_REVIEWED = 2;

/** A firewall that is off is a note and no finding, but no gate should let it pass. */
const FAILURES = { ...FINDING_KINDS, 'firewall-off': { severity: 'high' } } as const;

interface Flags {
  format: keyof typeof FORMATS;
  failOn?: string[];
  budget?: number;
}

/** The kinds that one word of `--fail-on` stands for. */
function kindsOf(word: string): string[] {
  if (word === 'none') return [];
  const lowest = word === 'any' ? SEVERITIES.length : SEVERITIES.findIndex((severity) => severity === word);
  const kinds = Object.entries(FAILURES)
    .filter(([kind, { severity }]) => kind === word || SEVERITIES.indexOf(severity) <= lowest)
    .map(([kind]) => kind);
  if (kinds.length > 0) return kinds;

  const known = ['any', 'none', ...SEVERITIES, ...Object.keys(FAILURES)];
  throw new InvalidArgumentError(`“${word}” is not one of: ${known.join(', ')}.`);
}

function addKinds(words: string, earlier: string[] = []): string[] {
  return [...earlier, ...words.split(',').flatMap((word) => kindsOf(word.trim().toLowerCase()))];
}

async function review(files: string[], { format, failOn = [], budget }: Flags): Promise<void> {
  // A reader such as `head` may leave before the end.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });

  try {
    const result = await reviewFiles(files, budget);
    process.stdout.write(FORMATS[format](result));
    // A table has no place for notes.
    if (format === 'csv') for (const line of noteLines(result)) console.error(`parapet: ${line}`);

    if ([...result.findings, ...result.notes].some(({ kind }) => failOn.includes(kind))) process.exitCode = FOUND;
    else if (failOn.length > 0 && result.notes.some(({ kind }) => kind === 'missing-lists')) {
      console.error('parapet: --fail-on cannot pass while lists of objects are missing.');
      process.exitCode = NOT_REVIEWED;
    }
  } catch (error) {
    console.error(error instanceof ReviewError ? `parapet: ${printable(error.message)}` : error);
    process.exitCode = NOT_REVIEWED;
  }
}

export function reviewCommand(): Command {
  const command = new Command('review')
    .description('analyse the firewall rules in saved XML, with no manager')
    .argument('<file...>', 'edges, firewalls, App firewalls and lists of objects, or folders and recordings of them')
    .addHelpText('after', '\nExits with 1 if --fail-on matches a finding, and with 2 if no whole review could be made.')
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : NOT_REVIEWED));

  return withOptions(command, [
    option('--format <format>', 'how to print the findings').choices(Object.keys(FORMATS)).default('text'),
    option('--fail-on <list>', `kinds of finding, a lowest severity (${SEVERITIES.join(', ')}), or any`).argParser(
      addKinds,
    ),
    wholeNumber(
      '--budget <steps>',
      `work allowed for each firewall (default: ${DEFAULT_BUDGET})`,
      Number.MAX_SAFE_INTEGER,
    ),
  ]).action(review);
}
