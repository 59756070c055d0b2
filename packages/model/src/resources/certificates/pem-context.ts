/** What imports share: PEM text is read, so that the review and the journal can say what it holds. */
import type { Names } from '../../schema/difference.ts';
import { MAX_PEM_LENGTH, pemBodies } from './pem.ts';

interface Summary {
  name: string;
  issuer?: string;
  until: Date | undefined;
}

export interface PemContext<Item> {
  /** What the edge has already. */
  held: Item[];
  /** One for each block. Nothing if any is unreadable. */
  summarise(pem: string): Summary[] | undefined;
}

export async function pemContext<Item>(
  label: 'CERTIFICATE' | 'X509 CRL',
  listing: Promise<Item[]>,
): Promise<PemContext<Item>> {
  // The parser is large, and pages that only list certificates do without it.
  const [{ X509Certificate, X509Crl }, held] = await Promise.all([import('@peculiar/x509'), listing]);

  const summaryOf = (base64: string): Summary => {
    if (label === 'X509 CRL') {
      const { issuer, nextUpdate } = new X509Crl(base64);
      return { name: `The list of ${issuer}`, until: nextUpdate };
    }
    const { subject, issuer, notAfter } = new X509Certificate(base64);
    return { name: subject, issuer, until: notAfter };
  };

  return {
    held,
    summarise(pem) {
      try {
        return pem.length > MAX_PEM_LENGTH ? undefined : pemBodies(pem, label).map(summaryOf);
      } catch {
        return undefined;
      }
    },
  };
}

function dayOf(date: Date): string {
  return date.toISOString().slice(0, 10);
}

export function pemNames(context: PemContext<unknown>): Names {
  const describe = ({ name, issuer, until }: Summary): string =>
    [name, issuer && `issued by ${issuer}`, until && `valid until ${dayOf(until)}`].filter(Boolean).join(', ');
  return (pem) => context.summarise(pem)?.map(describe).join('\n');
}

export function pemProblem(pem: string, context: PemContext<unknown>): string | undefined {
  return context.summarise(pem) ? undefined : 'This cannot be read. Check that no line is missing or changed.';
}

export function pemWarnings({ after }: { after?: { pemEncoding: string } }, context: PemContext<unknown>): string[] {
  return (context.summarise(after?.pemEncoding ?? '') ?? []).flatMap(({ name, until }) =>
    until && until.getTime() < Date.now() ? [`${name} is out of date since ${dayOf(until)}.`] : [],
  );
}
