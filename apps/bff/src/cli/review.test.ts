import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { expect, test } from 'vitest';

import { runCommand } from '../../test/command.ts';
import { examineSimulator, testSimulator } from '../../test/doctor.ts';
import { tempFolder } from '../../test/harness.ts';
import { saveRecording } from '../doctor/recording.ts';
import { FORMATS } from '../review/formats.ts';
import { reviewFiles } from '../review/review-files.ts';

const rule = (id, name, action) =>
  `<firewallRule><id>${id}</id><name>${name}</name><source><groupingObjectId>ipset-1</groupingObjectId></source><action>${action}</action></firewallRule>`;
const FIREWALL = `<firewall>\n<firewallRules>\n${rule(131_080, 'Zürich', 'accept')}\n${rule(131_075, '=1+1 &lt;b> €', 'deny')}\n</firewallRules>\n</firewall>`;
const IP_SETS = '<list><ipset><objectId>ipset-1</objectId><name>office</name><value>10.0.0.0/24</value></ipset></list>';

function save(...contents) {
  const folder = tempFolder();
  return contents.map((content, at) => {
    const file = join(folder, `${at}.xml`);
    writeFileSync(file, content);
    return file;
  });
}

test.each([
  ['a whole edge', `<edge><features>${FIREWALL}</features></edge>`],
  [
    'what curl -i writes',
    `HTTP/1.1 100 Continue\r\n\r\nHTTP/2 200 \r\ncontent-type: application/xml\r\n\r\n${FIREWALL}`,
  ],
  ['what curl -i writes in PowerShell', Buffer.from(`\uFEFFHTTP/1.1 200 OK\r\nETag: 1\r\n\r\n${FIREWALL}`, 'utf16le')],
  ['UTF-16 with CR LF', Buffer.from(`\uFEFF${FIREWALL.replaceAll('\n', '\r\n')}`, 'utf16le')],
  [
    'windows-1252',
    Buffer.from(`<?xml version="1.0" encoding="windows-1252"?>${FIREWALL.replace('€', '\x80')}`, 'latin1'),
  ],
])('%s is reviewed with its objects', async (_, content) => {
  const { findings } = await reviewFiles(save(IP_SETS, content));
  expect(findings.at(-1)).toMatchObject({ kind: 'shadowed', ruleId: '131075', ruleName: '=1+1 <b> €' });
});

test.each([
  [FIREWALL.slice(0, -12), '0.xml: line 5: unclosed tag'],
  [Buffer.from(FIREWALL, 'latin1'), '0.xml: line 3: it is not valid utf-8'],
  ['<?xml version="1.0"?>\n<nat/>', '0.xml: line 2: <nat> is not an edge'],
  ['HTTP/1.1 200 OK\r\nETag: 1\r\n\r\n<firewall>\n<a></firewall>', '0.xml: line 5:'],
  ['HTTP/1.1 403 Forbidden\r\n\r\n<firewall/>', 'the status 403 Forbidden'],
  ['HTTP/1.1 200 OK\r\nETag: 1\r\n\r\n', 'headers and no body'],
  [' {"firewallRules": []}', 'it is JSON'],
  ['<!DOCTYPE html><html></html>', 'it is a web page'],
  ['<errors><error><details>No such edge</details></error></errors>', 'from the manager: No such edge'],
  [Buffer.from('1f8b0800', 'hex'), 'it is compressed'],
  ['', '0.xml: line 1: the file is empty'],
  [IP_SETS.replace('/24', '/25'), '1.xml: ipset-1 differs'],
])('a file that cannot be used is refused with its line and cause (%#)', async (content, message) => {
  await expect(reviewFiles(save(content, IP_SETS))).rejects.toThrow(message);
});

test('names stay text in a spreadsheet and in a page', async () => {
  const review = await reviewFiles(save(FIREWALL, IP_SETS));
  expect(FORMATS.csv(review)).toContain(`"'=1+1 <b> €"`);
  expect(FORMATS.html(review)).toContain('=1+1 &#60;b&#62; €');
});

test('the exit code tells findings from a review that could not be made', async () => {
  const files = save(FIREWALL, IP_SETS);
  const flags = [
    ['--format', 'json'],
    ['--fail-on', 'high'],
    ['--fail-on', 'redundant'],
    ['--fail-on', 'bad'],
    ['--budget', '1'],
    ['missing.xml'],
  ];
  const commands = flags.map((more) => runCommand(['review', ...files, ...more]));

  expect(await Promise.all(commands.map(({ exitCode }) => exitCode))).toEqual([0, 1, 0, 2, 2, 2]);
  expect(JSON.parse(commands[0].stdout).findings.at(-1)).toMatchObject({ kind: 'shadowed', ruleId: '131075' });
  expect(commands[4].output).toContain('too complex');
});

async function review(...args) {
  const command = runCommand(['review', ...args]);
  return { code: await command.exitCode, stdout: command.stdout, output: command.output };
}

test('a folder stands for its XML files, and only what is plainly something else is skipped', async () => {
  const folder = dirname(save(FIREWALL, '<nat/>')[0]);
  mkdirSync(join(folder, 'lists'));
  writeFileSync(join(folder, 'lists', 'SETS.XML'), IP_SETS);
  for (const name of ['._0.xml', 'notes.txt']) writeFileSync(join(folder, name), 'junk');

  const { code, stdout } = await review(folder, join(folder, '0.xml'));
  expect(code).toBe(0);
  expect(stdout).toMatch(/shadowed: rule 2[^]*1\.xml: Skipped: it holds <nat>[^]*of 1 firewall/);

  writeFileSync(join(folder, 'cut.xml'), FIREWALL.slice(0, -12));
  await expect(reviewFiles([folder])).rejects.toThrow('cut.xml: line 5');
  await expect(reviewFiles([tempFolder()])).rejects.toThrow('holds no .xml file');
});

test('a recording gives each firewall once, and says how many edges it lacks', async () => {
  const folder = tempFolder();
  const { client } = await examineSimulator(await testSimulator({ edges: 4 }), { objects: 2 });
  await saveRecording(folder, [...client.exchanges.values()], 'demo');

  const { policies, notes, findings } = JSON.parse((await review(folder, '--format', 'json')).stdout);
  expect(policies.map(({ file }) => /edges-edge-\d\.xml|app-firewall/.exec(file)?.[0].slice(0, 3))).toEqual([
    'edg',
    'edg',
    'app',
  ]);
  expect(notes).toMatchObject([
    {
      kind: 'partial-recording',
      message: expect.stringMatching(/2 of the manager's 4 edges.*refused to give 1 of the App/),
    },
  ]);
  expect(findings.filter(({ kind }) => kind === 'unused-object')).toEqual([]);
});

test('a firewall that is off is said to be, and passes no gate', async () => {
  const [file] = save(
    '<firewall><enabled>false</enabled><defaultPolicy><action>deny</action></defaultPolicy></firewall>',
  );
  expect(await review(file)).toMatchObject({ code: 0, stdout: expect.stringContaining('The firewall is off') });
  expect(await review(file, '--fail-on', 'high', '--format', 'csv')).toMatchObject({
    code: 1,
    output: expect.stringContaining('The firewall is off'),
  });
});

test('rules without their lists pass no gate, and the lists are named', async () => {
  const [file] = save(
    FIREWALL.replace('<action>', '<application><applicationId>application-7</applicationId></application><action>'),
  );
  expect(await review(file)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('lists of IP sets and services are missing'),
  });
  expect((await review(file, '--fail-on', 'high')).code).toBe(2);
  expect((await reviewFiles([file, ...save(IP_SETS)])).notes[0].message).toContain('lists of services are missing');
});

test('a set that lists only inherit is not called unused, and may be in another order in each', async () => {
  const set = (id, scope, value) =>
    `<ipset><objectId>ipset-${id}</objectId><name>set ${id}</name><scope><id>${scope}</id></scope><value>${value}</value></ipset>`;
  const lists = [
    `<list>${set(9, 'globalroot-0', '10.9.0.1,10.9.0.2')}${set(1, 'edge-1', '10.1.0.1')}</list>`,
    `<list>${set(9, 'globalroot-0', '10.9.0.2,10.9.0.1')}${set(2, 'edge-2', '10.2.0.1')}</list>`,
  ];
  const unused = async (...files) =>
    (await reviewFiles(save(FIREWALL, ...files))).findings.flatMap(({ kind, objectId }) =>
      kind === 'unused-object' ? objectId : [],
    );

  expect(await unused(...lists)).toEqual(['ipset-2']);
  expect(await unused(...lists, `<list>${set(9, 'globalroot-0', '10.9.0.1,10.9.0.2')}</list>`)).toEqual([
    'ipset-2',
    'ipset-9',
  ]);
});
