import { savedPolicy } from '@parapet/model/resources/data-security/policy';
import { shapeOf } from '@parapet/model/schema/shape';
import { decodeReply } from '@parapet/vshield/client/read-reply';
import { parseXml } from '@parapet/vshield/xml/parse';
import { parseScanDetails } from '@parapet/model/resources/data-security/scan-details';
import { dlpOf, seedFiles } from '@parapet/simulator/data-security/dlp-store';
import { objectsOf } from '@parapet/simulator/objects/object-store';
import { node, textAt } from '@parapet/simulator/xml';
import { describe, expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { changedParts } from '../writes/parts.ts';

const POLICY = '/data-security/policy';
const SCAN = '/data-security/scan';
const FILES = '/data-security/violating-files';

async function start(options) {
  const stack = await testStack(options);
  const { estate, switches } = stack.simulator;
  return { stack, estate, switches, held: dlpOf(estate), admin: stack.as('admin'), security: stack.as('security') };
}

describe('the policy', () => {
  test('saved unchanged, it sends nothing, and a stale save is a conflict', async () => {
    const { stack, security } = await start();
    const { data, etag } = await security.get(POLICY);
    expect((await security.put(POLICY, data, etag)).body.change.outcome).toBe('unchanged');
    expect(stack.writes()).toEqual([]);

    await security.edit(POLICY, (policy) => policy.regulations.pop());
    expect((await security.put(POLICY, { ...data, excludedAreas: [] }, etag)).status).toBe(412);
  });

  test('only the part that changed is sent, with every id that it had', async () => {
    const { stack, security, held } = await start();
    const dry = await security.edit(POLICY, (policy) => policy.regulations.push({ id: '75' }), '?dryRun=true');
    expect(dry.body.differences).toMatchObject([{ kind: 'added', subject: 'Regulation “UK Passport Numbers”' }]);

    const saved = await security.edit(POLICY, (policy) => policy.regulations.push({ id: '75' }));
    expect(saved.body.change).toMatchObject({ outcome: 'applied', notes: [] });
    expect(stack.writes()).toEqual(['PUT /api/2.0/dlp/policy/regulations']);
    expect(held.saved.regulations).toEqual(['60', '62', '63', '64', '74', '75']);
    expect(held.published.regulations).toEqual(['60', '62', '63', '64']);
  });

  test('swapping one regulation for another is applied, and conflicts with an older read', async () => {
    const { security, held } = await start();
    const older = await security.get(POLICY);
    const swapped = await security.edit(POLICY, (policy) => (policy.regulations[0] = { id: '75' }));
    expect(swapped.body.change).toMatchObject({ outcome: 'applied', notes: [] });
    expect((await security.put(POLICY, older.data, older.etag)).status).toBe(412);
    expect(held.saved.regulations).toEqual(['75', '62', '63', '64', '74']);
  });

  test('patterns, groups, areas and filters change together, and unknown elements stay', async () => {
    const { security, held, estate } = await start();
    held.saved.fileFilters.nodes.push(node('futureKnob', 7));
    const [first, second] = [...objectsOf(estate).values()].filter(({ kind }) => kind === 'securitygroup');
    const [offered] = (await security.get('/data-security/classification-values')).data;

    const saved = await security.edit(POLICY, (policy) => {
      policy.classificationValues.push({ ...offered, value: String.raw` <G&\d{4}>` });
      policy.includedSecurityGroups = [{ objectId: first.id }];
      policy.excludedSecurityGroups = [{ objectId: second.id }];
      policy.excludedAreas = [];
      policy.fileFilters.lastModifiedAfter = 1_700_000_000_000;
    });
    expect(saved.body.change).toMatchObject({ outcome: 'applied', notes: [] });
    expect([...held.saved.patterns.values()]).toEqual([String.raw`ACC-\d{8}`, String.raw` <G&\d{4}>`]);
    expect(held.saved).toMatchObject({
      includedSecurityGroups: [first.id],
      excludedSecurityGroups: [second.id],
      excludedAreas: [],
    });
    expect(['futureKnob', 'lastModifiedAfter'].map((tag) => textAt(held.saved.fileFilters, tag))).toEqual([
      '7',
      '1700000000000',
    ]);
  });

  test('when a later part is refused, the earlier ones are undone', async () => {
    const { security, held } = await start();
    const { body } = await security.edit(POLICY, (policy) => {
      policy.regulations = [];
      policy.excludedAreas.push({ objectId: 'domain-c999' });
    });
    expect(body.detail).toMatch(/domain-c999.*earlier steps were undone/);
    expect(held.saved.regulations).toEqual(['60', '62', '63', '64', '74']);
  });

  test('a list with entries that cannot be read is not replaced', async () => {
    const root = await parseXml('<DlpPolicy><excludedAreas><string>domain-c12</string></excludedAreas></DlpPolicy>');
    const current = await decodeReply({ root, headers: {} }, savedPolicy, shapeOf(savedPolicy.schema));
    const after = { ...current.data, excludedAreas: [{ objectId: 'domain-c10' }] };
    expect(() => changedParts(savedPolicy, current, after)).toThrow('would erase them');
  });

  test.each([
    ['regulations.5.id', (policy) => policy.regulations.push({ id: '9999' })],
    ['regulations', (policy) => policy.regulations.push({ id: '60' })],
    ['fileFilters.extensions', (policy) => (policy.fileFilters.extensions = 'doc,.exe')],
    ['fileFilters.extensions', (policy) => delete policy.fileFilters.extensions],
    [
      'fileFilters.lastModifiedBefore',
      ({ fileFilters }) => Object.assign(fileFilters, { lastModifiedAfter: 9, lastModifiedBefore: 5 }),
    ],
    ['classificationValues.0.value', (policy) => (policy.classificationValues[0].value = '')],
  ])('bad input is refused at %s', async (path, change) => {
    const { stack, security } = await start();
    expect((await security.edit(POLICY, change)).body.errors).toMatchObject([{ path }]);
    expect(stack.writes()).toEqual([]);
  });

  test('publishing says what it changes and that it restarts a scan, and does both', async () => {
    const { security, admin, held } = await start();
    const warnings = async () => (await security.post(`${POLICY}/publish?dryRun=true`)).body.steps[0].warnings;
    expect(await warnings()).toEqual([
      'A scan is running. Publishing restarts it from the beginning.',
      'Regulation “UK NHS Numbers” is added.',
    ]);

    expect((await security.post(`${POLICY}/publish`)).body.change.outcome).toBe('applied');
    expect(held.published.regulations).toContain('74');
    expect((await security.get(SCAN)).data).toMatchObject({ currentScanState: 'STARTED', vmsCompleted: 0 });

    await admin.post(SCAN, { operation: 'STOP' });
    expect(await warnings()).toEqual([]);
  });

  test('a publish that the manager accepts and drops is no success', async () => {
    const { security, switches } = await start();
    switches.ignoreWrites = true;
    expect((await security.post(`${POLICY}/publish`)).body.code).toBe('not-applied');
  });
});

describe('scans', () => {
  test('they follow the roles and what the manager offers next', async () => {
    const { stack, admin, security } = await start();
    expect((await security.post(SCAN, { operation: 'STOP' })).status).toBe(403);
    expect((await stack.as('operator').get(POLICY)).status).toBe(403);
    expect((await stack.as('operator').get(`${FILES}/csv`)).status).toBe(403);
    expect((await admin.post(SCAN, { operation: 'START' })).body.detail).toContain('offers PAUSE or STOP');
    expect(stack.writes()).toEqual([]);

    for (const [operation, state] of Object.entries({
      PAUSE: 'PAUSED',
      RESUME: 'STARTED',
      STOP: 'STOPPED',
      START: 'STARTED',
    })) {
      expect((await admin.post(SCAN, { operation })).status).toBe(200);
      expect((await admin.get(SCAN)).data.currentScanState).toBe(state);
    }
    expect((await admin.get('/data-security/scans')).data.map((scan) => scan.globalScanId)).toEqual([
      '22',
      '23',
      '24',
      '25',
      '26',
    ]);
  });

  test('the VMs of every page add up to the count, and a past scan has its own policy and details', async () => {
    const { security, held } = await start({ simulator: { switches: { maxPageSize: 7 } } });
    const vms = (await security.get(`${SCAN}/vms`)).data;
    expect(vms).toHaveLength(30);
    expect((await security.get(`${SCAN}/vm-count`)).data).toBe(30);
    expect(vms.filter((vm) => vm.scanStatus === 'COMPLETED')).toHaveLength(
      (await security.get(SCAN)).data.vmsCompleted,
    );

    held.past[0].vms[0].machine.name = 'a, "b"';
    expect((await security.get('/data-security/scans/21/policy')).data.regulations).toHaveLength(2);
    const { data } = await security.get('/data-security/scans/21/details');
    expect(data.vms).toHaveLength(30);
    expect(data.vms[0]).toMatchObject({ name: 'a, "b"', status: 'COMPLETED' });
  });

  test('details are read with or without a header, and a cut-off text is an error', () => {
    const vm = { id: 'vm-1', name: '007', status: 'COMPLETED', violationCount: 3 };
    for (const before of ['', '\uFEFF', 'Id,Name,Status,Count\n'])
      expect(parseScanDetails(`${before}vm-1,007,COMPLETED,3\n\n`)).toEqual([vm]);
    expect(parseScanDetails('Id,Name,Status,Count\r\nvm-1,007,COMPLETED,3\r\n')).toEqual([vm]);
    expect(parseScanDetails('vm-1,007,COMPLETED,3\r\nvm-1,007,COMPLETED,3\nvm-1,007,COMPLETED,3')).toEqual([
      vm,
      vm,
      vm,
    ]);
    expect(parseScanDetails('')).toEqual([]);
    expect(() => parseScanDetails('3,COMPLETED,a,vm-1')).toThrow('Row 1');
    expect(() => parseScanDetails('vm-1,a,COMPLETED,3\nvm-2,"b')).toThrow('Row 2');
  });
});

describe('violating files', () => {
  test.each([
    { countsPages: false, noPagingInfo: false },
    { countsPages: false, noPagingInfo: true },
    { countsPages: true, noPagingInfo: false },
    { countsPages: true, noPagingInfo: true },
  ])('the export has each file once with %o', async ({ countsPages, noPagingInfo }) => {
    const { security, held, estate } = await start({ simulator: { switches: { maxPageSize: 20, noPagingInfo } } });
    for (const count of [0, 1, 20, 21, 40, 65]) {
      Object.assign(held, { countsPages, files: seedFiles(estate, count) });
      const lines = (await security.get(`${FILES}/csv`)).text.trim().split('\r\n').slice(1);
      expect(lines.map((line) => line.split(',')[0])).toEqual(held.files.map(({ name }) => name));
    }
  });

  test('a name that a spreadsheet would run stays text, and a failed page fails the export', async () => {
    const { security, held, switches } = await start({ simulator: { switches: { maxPageSize: 50 } } });
    held.files[0].name = '=1+1,"x"';
    const { text, headers } = await security.get(`${FILES}/csv`);
    expect(text).toContain(`\r\n"'=1+1,""x""",`);
    expect(headers.get('content-type')).toContain('text/csv');

    Object.assign(switches, { failWith: 500, only: 'startindex=101' });
    expect((await security.get(`${FILES}/csv`)).status).toBe(502);
  });

  test('a place narrows counts and files alike, and a host is no place', async () => {
    const { security } = await start();
    const files = (await security.get('/data-security/contexts/datacenter-2/violating-files')).data;
    const counts = (await security.get('/data-security/contexts/datacenter-2/violations')).data;
    expect(new Set(files.map((file) => file.dataCenter.name))).toEqual(new Set(['London']));
    expect(counts.reduce((sum, { violationCount }) => sum + violationCount, 0)).toBe(
      files.flatMap((file) => file.violations).length,
    );
    expect((await security.get('/data-security/contexts/host-10/violations')).body.detail).toContain('by host');
  });
});
