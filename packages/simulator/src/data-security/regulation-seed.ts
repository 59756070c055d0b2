import type { Content } from '../xml.ts';

const CUSTOMIZABLE = [
  'Group Insurance Numbers',
  'Health Plan Beneficiary Numbers',
  'Medical Record Numbers',
  'Patient Identification Numbers',
  'Custom Accounts',
];

const CARD = 'Credit Card Number';
const SSN = 'US Social Security Number';

const CATALOGUE: [name: string, protects: string, classifications: string[]][] = [
  ['PCI-DSS (Payment Card Industry Data Security Standard)', 'payment card data', [CARD, 'Credit Card Track Data']],
  ['HIPAA (Health Insurance Portability and Accountability Act)', 'health records', [SSN, ...CUSTOMIZABLE.slice(0, 4)]],
  ['UK National Insurance Numbers', 'UK national insurance numbers', ['UK NINO']],
  ['Germany Bank Account Numbers', 'German bank details', ['Germany IBAN', 'Germany BIC']],
  ['Custom Account Numbers', 'account numbers in a form of your own', ['Custom Accounts']],
  ['California AB-1298', 'medical and insurance details of Californians', [SSN, CARD, ...CUSTOMIZABLE.slice(0, 2)]],
  ['California SB-1386', 'personal details of Californians', [SSN, CARD, 'California Drivers License']],
  ['ABA Routing Numbers', 'US bank routing numbers', ['ABA Routing Number']],
  ['Australia Tax File Numbers', 'Australian tax file numbers', ['Australia TFN']],
  ['Canada Social Insurance Numbers', 'Canadian social insurance numbers', ['Canada SIN']],
  ['EU Debit Card Numbers', 'European debit card numbers', ['EU Debit Card Number']],
  ['France National Identification Numbers', 'French INSEE numbers', ['France INSEE']],
  ['Germany Driving License Numbers', 'German driving licence numbers', ['Germany Driving License']],
  ['Massachusetts CMR-201', 'personal details of Massachusetts residents', [SSN, CARD]],
  ['UK NHS Numbers', 'UK health service numbers', ['UK NHS Number']],
  ['UK Passport Numbers', 'UK passport numbers', ['UK Passport']],
  ['US Social Security Numbers', 'US social security numbers', [SSN]],
];

const CLASSIFICATION_NAMES = [...new Set(CATALOGUE.flatMap(([, , names]) => names))];

function classification(name: string): Content {
  const id = 10 + CLASSIFICATION_NAMES.indexOf(name);
  return { id, name, providerName: name, description: name, customizable: CUSTOMIZABLE.includes(name) };
}

/** By id. */
export const REGULATIONS = new Map<string, Content>(
  CATALOGUE.map(([name, protects, names], index) => [
    String(60 + index),
    {
      id: 60 + index,
      name,
      description: `Finds documents that hold ${protects}. A file is reported once it matches any of the classifications.`,
      classifications: { Classification: names.map(classification) },
    },
  ]),
);

/** The classifications that take a pattern, by the id of the value, which is not the classification's own. */
export const CUSTOM_CLASSIFICATIONS = new Map(
  CUSTOMIZABLE.map((name, index) => [String(index + 1), classification(name)]),
);
