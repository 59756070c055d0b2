import { sortedValues } from '@parapet/model/network/addresses';

const ADDRESS = /^(\d+\.\d+\.\d+\.\d+[\d./-]*|[\da-f]*:[\da-f]*:[\da-f:./-]*)$/i;

/** The entries of an IP or MAC set in a difference, sorted. Nothing for any other field, whose order may count. */
export function addressEntries(path: string, text: string | undefined): string[] | undefined {
  if (path.split('.').at(-1) !== 'value') return undefined;
  const entries = sortedValues(text);
  return entries.length > 0 && entries.every((entry) => ADDRESS.test(entry)) ? entries : undefined;
}
