import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect, test } from 'vitest';

import { runCommand } from '../../test/command.ts';
import { tempFolder } from '../../test/harness.ts';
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
