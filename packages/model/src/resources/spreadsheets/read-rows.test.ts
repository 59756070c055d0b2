import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { csvLines } from '../../csv.ts';
import { blank } from '../../schema/complete.ts';
import { vnicSchema } from '../edges/vnic.ts';
import { ipSetSchema } from '../objects/ip-set.ts';
import { serviceSchema } from '../objects/service.ts';
import { firewallSheet } from './firewall-sheet.ts';
import { importSheet } from './import-sheet.ts';
import { ipSetSheet } from './ip-set-sheet.ts';
import { natSheet } from './nat-sheet.ts';
import { exportSheet } from './sheet.ts';

const service = (objectId, name, value) => ({
  ...blank(serviceSchema, { name, element: [{ applicationProtocol: 'TCP', value }] }),
  objectId,
});
const vnics = [
  blank(vnicSchema, {
    index: 0,
    name: 'Outside',
    portgroupId: 'network-1',
    isConnected: true,
    addressGroups: [{ primaryAddress: '192.0.2.7', subnetMask: '255.255.255.0' }],
  }),
];
const services = [service('application-1', 'SSH', '22'), service('application-2', 'tcp-9000', '9000-9010')];
const firewall = firewallSheet('edge-1', {
  objects: { ipSets: [], services, serviceGroups: [], complete: true },
  vnics,
});
const nat = natSheet('edge-1', { vnics });

/** Gives `answers` to the questions in the order in which they come up. */
function run(sheet, text, { answers = [], held = [], ...choices } = {}) {
  const given = {};
  const attempt = () => importSheet(sheet, held, Buffer.from(text), 'keep', { ...choices, answers: given });
  for (const answer of answers) given[attempt().questions.find((open) => open.answer === undefined).key] = answer;
  return attempt();
}

/** The items as an export would show these columns, or else the problems. */
function outcome(sheet, headers, text, options) {
  const { items, problems } = run(sheet, text, options);
  const columns = headers.map((header) => sheet.columns.find((column) => column.header === header));
  if (problems.length > 0) return problems.map(({ line, column, message }) => `${line} ${column}: ${message}`);
  return items.map((item) => columns.map(({ write }) => write(item)).join(' | '));
}

const rules = (text, options) =>
  outcome(firewall, ['Name', 'Source', 'Destination', 'Service', 'Enabled'], text, options);
const HEAD = 'Name,Source,Destination,Service,Action';

describe('headers of one’s own', () => {
  test.each([
    'Name,Source,Destination,Port,Protocol,Action\nMail,10.3.0.0/24,10.4.0.9,587,TCP,Allow',
    'Name,Source,Destination,Service,Port,Action\nMail,10.3.0.0/24,10.4.0.9,TCP,587,Allow',
    'Rule,Name,Source,Destination,Service,Action\n10,Mail,10.3.0.0/24,10.4.0.9,tcp/587,allow',
    '#;Rule name;Source IP;Dest. IP;Proto;Dst Port(s);Action\n1;Mail;10.3.0.0/24;10.4.0.9;tcp;587;permit',
    `${HEAD}\nMail,10.3.0.0/255.255.255.0,10.4.0.9,587/tcp,allow`,
    `${HEAD}\nMail,10.3.0.0 0.0.0.255,host 10.4.0.9,TCP 587,allow`,
    'Name,Src,Src mask,Dst,Protocol,Action\nMail,10.3.0.0,255.255.255.0,10.4.0.9,tcp/587,allow',
    'Rules of the mail tier\n,Source,Destination,,\nName,IP,IP,Port,Action\nMail,10.3.0.0/24,10.4.0.9,587/tcp,allow',
  ])('file %# is read without a question', (text) => {
    expect(rules(text)).toEqual(['Mail | 10.3.0.0/24 | 10.4.0.9 | tcp/587 | yes']);
  });

  test('a NAT rule’s Port is its original port', () => {
    const text = 'Type,Interface,Original IP,Translated IP,Protocol,Port\nDNAT,outside,192.0.2.7,10.4.0.9,TCP,587';
    expect(run(nat, text).items).toMatchObject([{ protocol: 'tcp', originalPort: '587', translatedPort: 'any' }]);
  });

  test('headers that are not known are mapped by the user, and a file may have none', () => {
    const row = 'Post;10.3.0.1;10.4.0.9;tcp/25;deny';
    const columns = { ...['Name', 'Source', 'Destination', 'Service', 'Action'] };
    const expected = ['Post | 10.3.0.1 | 10.4.0.9 | tcp/25 | yes'];
    expect(rules(`Regeln, Stand Mai\nRegel;Quelle;Ziel;Dienst;Aktion\n${row}`, { columns })).toEqual(expected);
    expect(rules(row, { columns, headerLine: 0 })).toEqual(expected);
  });

  test.each(['Window', 'Source', '', 'No'])('a column “%s” with content is not ignored unasked', (title) => {
    const text = `${HEAD},${title}\na,any,any,SSH,allow,weekends`;
    expect(rules(text)).toEqual([expect.stringContaining('Say what this column is read as')]);
    expect(rules(text, { columns: { 5: '(ignored)' } })).toEqual(['a | any | any | SSH | yes']);
  });

  test('what a new rule gets for a column that the file lacks is asked', () => {
    const text = 'Name,Destination,Service\na,10.4.0.9,SSH';
    expect(run(firewall, text)).toMatchObject({ items: [], waiting: true });
    expect(run(firewall, text, { answers: ['any', 'deny'] }).items).toMatchObject([{ action: 'deny' }]);
  });
});

describe('blank cells', () => {
  test.each(['', ' ', '\u200B', '";"', '-'])('a source of “%s” is any only if the user says so', (cell) => {
    const text = `${HEAD}\na,${cell},10.4.0.9,SSH,allow`;
    expect(run(firewall, text).items).toEqual([]);
    expect(rules(text, { answers: ['any'] })).toEqual(['a | any | 10.4.0.9 | SSH | yes']);
  });

  test.each([',', ''])('a rule without a mark under Enabled waits for the user (row ends in “%s”)', (end) => {
    const text = `${HEAD},Enabled\na,any,any,SSH,allow,x\nb,any,any,tcp/21,allow${end}`;
    expect(run(firewall, text).items).toEqual([]);
    expect(run(firewall, text, { answers: ['no'] }).items).toMatchObject([{ enabled: true }, { enabled: false }]);
  });

  test('a row that goes on from the one above can repeat it, restrictions and all', () => {
    const text = `${HEAD},Match translated\nSync,10.3.0.1,10.4.0.9,SSH,allow,yes\n,10.3.0.2,,,allow,`;
    expect(run(firewall, text).items).toEqual([]);
    const answers = ['above', 'above'];
    expect(rules(text, { answers })[1]).toBe('Sync | 10.3.0.2 | 10.4.0.9 | SSH | yes');
    expect(run(firewall, text, { answers }).items[1].matchTranslated).toBe(true);
  });

  test('a pair of quotation marks is not any', () => {
    expect(rules(`${HEAD}\na,"""""",any,"""""",allow`)).toEqual([
      expect.stringMatching(/^2 Source: “” is not/),
      expect.stringMatching(/^2 Service: “” is not/),
    ]);
  });

  test('nothing is repeated across a heading that is left out', () => {
    const text = `${HEAD}\na,any,10.4.0.9,SSH,allow\nDatabases,,,,\nb,any,,SSH,allow`;
    expect(rules(text, { answers: ['skip', 'above'] })).toEqual([
      expect.stringMatching(/^4 Destination: .*no row just above/),
    ]);
  });

  test('a blank port is asked about only where the protocol has ports', () => {
    const head = 'Type,Interface,Original IP,Translated IP,Protocol,Original port\n';
    expect(run(nat, `${head}SNAT,0,10.4.0.0/24,192.0.2.7,,\nDNAT,0,192.0.2.7,10.4.0.9,gre,`).items).toHaveLength(2);
    expect(run(nat, `${head}DNAT,0,192.0.2.7,10.4.0.9,tcp,`)).toMatchObject({ items: [], waiting: true });
  });

  test('an object whose name only looks like any or like a value is that object', () => {
    const names = ['any\u200B', '80–90', '80,443', 'icmp/8'];
    const odd = names.map((name, at) => service(`application-${at}`, name, '7000'));
    const sheet = firewallSheet('edge-1', { objects: { ipSets: [], services: odd, serviceGroups: [] }, vnics });
    const rows = names.map((name) => ['a', 'any', 'any', name.includes(',') ? `"${name}"` : name, 'allow']);
    const { items } = run(sheet, csvLines([HEAD.split(','), ...rows]));
    expect(items.map(({ application }) => application.applicationId)).toEqual(odd.map(({ objectId }) => [objectId]));
  });

  test('an export raises no question, unless a restriction has been cleared in it', () => {
    const { items } = run(firewall, `${HEAD},Source ports\na,any,any,tcp-9000,allow,any\nb,any,any,SSH,allow,1024`);
    const held = items.map((rule, at) => ({ ...rule, id: `${at}` }));
    const text = exportSheet(firewall, held);
    expect(text).toContain(',tcp-9000,');
    expect(run(firewall, text)).toMatchObject({
      questions: [],
      items: items.map((rule) => ({ ...rule, id: expect.any(String) })),
    });
    expect(run(firewall, text.replace('1024', ''), { held })).toMatchObject({ items: held, waiting: true });
  });
});

describe('service, protocol and port', () => {
  const read = (cells, answers) =>
    outcome(firewall, ['Service'], `Source;Destination;Action;Service;Protocol;Port\nany;any;allow;${cells}`, {
      answers,
    })[0];

  test.each([
    ['SSH;;', [], 'SSH'],
    ['any;TCP;80, 8000–8010', [], '"tcp/80,8000-8010"'],
    [';TCP/UDP;53', [], 'tcp/53, udp/53'],
    ['TCP;tcp;any', [], 'tcp'],
    [';tcp;8443.0', [], 'tcp/8443'],
    [';ICMP;', [], 'icmp'],
    [';icmp;8', [], 'icmp/echo-request'],
    [';IP;', [], 'any'],
    [';TCP;', ['any'], 'tcp'],
    [';;53', ['udp'], 'udp/53'],
    [';any;53', ['udp'], 'udp/53'],
    ['53;;', ['udp'], 'udp/53'],
    ['SSH;TCP;2222', ['ports'], 'tcp/2222'],
    ['SSH;TCP;2222', ['service'], 'SSH'],
    ['tcp/8,080;;', ['one'], 'tcp/8080'],
    [';tcp;22,443', ['two'], '"tcp/22,443"'],
    [';tcp;80,443', [], '"tcp/80,443"'],
    ['SSH, 80, 443/tcp;;', [], 'SSH, "tcp/80,443"'],
  ])('“%s” with the answers %j is %s', (cells, answers, expected) => {
    expect(read(cells, answers)).toBe(expected);
  });

  test.each([
    [';TCP, UDP;443, 53', 'which port goes with which protocol'],
    ['SSH, 443;;', 'a port without a protocol'],
    ['tcp, 443;;', 'every port or only some'],
    [';tcp;https', 'is not a port'],
    [';gre;47', 'Which counts?'],
  ])('“%s” is not guessed at', (cells, message) => {
    expect(read(cells)).toContain(message);
  });

  test('the cell tcp/8,080 never opens ports 8 and 80 unasked', () => {
    expect(run(firewall, `${HEAD}\na,any,any,"tcp/8,080",allow`).items).toEqual([]);
  });

  test('no import is wider than its cells say, unless an answer says so', () => {
    const cell = (...values) => fc.constantFrom('', ...values, ...values);
    const row = fc.tuple(
      cell('10.3.0.1', '10.3.0.2', 'any'),
      cell('10.4.0.0/24', 'any'),
      cell('tcp', 'UDP', 'any', 'tcp/25'),
      cell('tcp', 'udp', 'any'),
      cell('25', '53', 'any'),
      cell('x', 'no'),
    );
    const narrowest = ({ options }) => ['above', 'ports'].find((answer) => answer in options);
    let imported = 0;

    fc.assert(
      fc.property(fc.array(row, { minLength: 1, maxLength: 3 }), fc.boolean(), (given, answering) => {
        const head = ['Src', 'Dst', 'Service', 'Protocol', 'Port', 'Active', 'Action'];
        const bytes = Buffer.from(csvLines([head, ...given.map((cells) => [...cells, 'allow'])]));
        let result = importSheet(firewall, [], bytes);
        for (let round = 0; answering && result.waiting && round < 5; round++) {
          const answers = Object.fromEntries(result.questions.map((asked) => [asked.key, narrowest(asked)]));
          result = importSheet(firewall, [], bytes, 'keep', { answers });
        }

        for (const [at, rule] of result.items.entries()) {
          const own = given[at].map((text) => text.trim().toLowerCase());
          const said = (column) => given.slice(0, at + 1).findLast((cells) => cells[column].trim())?.[column];
          const written = (header) => firewall.columns.find((column) => column.header === header).write(rule);
          expect([written('Source'), written('Destination'), rule.enabled]).toEqual([
            said(0),
            said(1),
            said(5) === 'x',
          ]);

          const [protocol, port] = written('Service').split('/');
          const upToHere = given.slice(0, at + 1).flatMap((cells) => cells.slice(2, 5));
          if (/^\d/.test(own[4])) expect(port).toBe(own[4]);
          if (/^(tcp|udp)$/.test(own[3])) expect(protocol).toBe(own[3]);
          if (port === undefined) expect(upToHere).toContain('any');
          imported++;
        }
      }),
      { seed: 4, numRuns: 600 },
    );
    expect(imported).toBeGreaterThan(100);
  });
});

describe('IP sets', () => {
  const sets = (text, options) => outcome(ipSetSheet, ['Name', 'Addresses'], text, options);

  test.each(['10.6.0.0 255.255.255.0', '10.6.0.0 0.0.0.255', '10.6.0.0/255.255.255.0'])('%s is a subnet', (cell) => {
    expect(sets(`Name,Addresses\nDepot,${cell}`)).toEqual(['Depot | 10.6.0.0/24']);
  });

  test('a mask may have a column of its own, and one among hosts is named', () => {
    expect(sets('Object,Network,Netmask\nDepot,10.6.0.0,255.255.254.0')).toEqual(['Depot | 10.6.0.0/23']);
    expect(run(ipSetSheet, 'Name;Addresses\nDepot;10.6.0.0, 255.255.255.0').warnings).toEqual([
      { line: 2, column: 'Addresses', message: expect.stringContaining('255.255.255.0 looks like a mask') },
    ]);
  });

  test('a set may go on over several rows', () => {
    const text = 'Name,IP\nWeb,10.0.0.1\n,10.0.0.2\nDb,10.0.1.1\nWeb,10.0.0.3';
    expect(run(ipSetSheet, text).waiting).toBe(true);
    expect(sets(text, { answers: ['join'] })).toEqual(['Web | 10.0.0.1, 10.0.0.2, 10.0.0.3', 'Db | 10.0.1.1']);
  });

  test('an entry that only the manager takes survives an edit of its cell', () => {
    const held = [{ ...blank(ipSetSchema, { name: 'Web', value: '2001:db8::/64' }), objectId: 'ipset-1' }];
    expect(sets('Name;Addresses\nWeb;2001:db8::/64, 10.0.0.1', { held })).toEqual(['Web | 10.0.0.1, 2001:db8::/64']);
  });
});
