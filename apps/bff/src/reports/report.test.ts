import { sixMonthsTo } from '@parapet/model/resources/reports/review-report';
import { readCsv } from '@parapet/model/resources/spreadsheets/read-csv';
import { describe, expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { VersionStore } from '../history/version-store.ts';
import { resourceNamed } from '../writes/plan-step.ts';

const rename = (name) => (data) => (data.firewallRules.find(({ ruleType }) => ruleType === 'user').name = name);
const reportOf = async (api, query = '') => (await api.get(`/review-report?format=json&${query}`)).body;
const rowsOf = ({ parts }, table) => parts.slice(0, -1).flatMap((part) => part[table] ?? []);
const edgeIds = ({ parts }) => parts.flatMap(({ id }) => (id?.startsWith('edge-') ? [id] : [])).toSorted();

describe('the review report', () => {
  test('for a manager it has every edge and every kind of evidence, and changes nothing', async () => {
    const stack = await testStack();
    const api = stack.as('auditor');
    const report = await reportOf(api);

    expect(edgeIds(report)).toEqual((await api.get('/edges')).data.map(({ id }) => id).toSorted());
    for (const table of ['settings', 'rules', 'findings', 'vpn', 'certificates', 'accounts', 'dataSecurity']) {
      expect(rowsOf(report, table), table).not.toEqual([]);
    }
    expect(rowsOf(report, 'rules')).toContainEqual(
      expect.objectContaining({ service: expect.stringContaining('(tcp/443)') }),
    );
    expect(report.chainHead).toBe(await stack.console.services.journal.head());
    expect(report.parts.at(-1).totals).toContainEqual({ item: 'Rules', count: rowsOf(report, 'rules').length });
    expect(report.parts.at(-1).unread).toContainEqual(
      expect.objectContaining({ place: expect.stringContaining('Frankfurt') }),
    );
    expect(stack.writes()).toEqual([]);
  });

  test('on request it finds rules without hits, however far down they are', async () => {
    const stack = await testStack({ manager: { backgroundCallsPerSecond: 1000 }, simulator: { edges: 1, rules: 120 } });
    const api = stack.as('auditor');
    const idle = async (query) =>
      rowsOf(await reportOf(api, `edgeId=edge-1&${query}`), 'findings').filter(({ kind }) => kind === 'No hits');

    expect(await idle('')).toEqual([]);
    const withoutHits = [];
    for (let from = 0; from !== undefined;) {
      const { data } = await api.get(`/edges/edge-1/firewall/hits?from=${from}`);
      withoutHits.push(Object.values(data.hits).filter((count) => count === 0).length);
      from = data.next;
    }
    const all = withoutHits.reduce((sum, count) => sum + count);
    expect(all).toBeGreaterThan(withoutHits[0]);
    expect(await idle('hits=true')).toHaveLength(all);
    expect((await api.get('/review-report?hits=yes')).status).toBe(400);
  }, 30_000);

  test('it lists the changes of its subject and period, those made outside too', async () => {
    const stack = await testStack();
    const api = stack.as('admin');
    await api.edit('/edges/edge-1/firewall', rename('Renamed'), '?reason=CHG-1');
    await api.edit('/edges/edge-2/firewall', rename('Elsewhere'));
    const subject = { resource: resourceNamed('edge-nat'), params: { edgeId: 'edge-1' } };
    await new VersionStore(stack.console.services.db, 'default').add(
      subject,
      {},
      { source: 'outside', hash: 'a', summary: 'Gone' },
    );

    const report = await reportOf(api, 'edgeId=edge-1');
    expect(rowsOf(report, 'changes')).toMatchObject([
      { user: 'admin', reason: 'CHG-1', outcome: 'applied', detail: expect.stringContaining('→ Renamed') },
    ]);
    expect(rowsOf(report, 'outsideChanges')).toMatchObject([{ name: 'NAT', kind: 'Changed outside Parapet' }]);
    for (const period of ['to=2020-01-01', 'from=2999-01-01&to=2999-01-01']) {
      const other = await reportOf(api, `edgeId=edge-1&${period}`);
      expect([...rowsOf(other, 'changes'), ...rowsOf(other, 'outsideChanges')]).toEqual([]);
    }
  });

  test('it keeps to the subject, and to the scope and role of the account', async () => {
    const stack = await testStack();
    const edges = (await stack.as('admin').get('/edges')).data;
    const { tenantId } = edges.find((edge) => edge.tenantId);
    const idsWhere = (wanted) =>
      edges
        .filter(wanted)
        .map(({ id }) => id)
        .toSorted();

    const ofTenant = await reportOf(stack.as('operator'), `tenant=${tenantId}`);
    expect(edgeIds(ofTenant)).toEqual(idsWhere((edge) => edge.tenantId === tenantId));
    expect(rowsOf(ofTenant, 'dataSecurity')).toEqual([]);
    expect(rowsOf(ofTenant, 'unread')).toContainEqual(
      expect.objectContaining({ reason: expect.stringContaining('Your role') }),
    );

    const inLondon = idsWhere((edge) => edge.datacenterMoid === 'datacenter-2');
    expect(edgeIds(await reportOf(stack.as('london')))).toEqual(inLondon);
    expect(edgeIds(await reportOf(stack.as('admin'), 'datacenterId=datacenter-2'))).toEqual(inLondon);
    expect((await stack.as('london').get('/review-report?datacenterId=datacenter-21')).status).toBe(404);
  });

  test('a firewall that cannot be read is listed as such, and not as one without rules', async () => {
    const stack = await testStack({ simulator: { switches: { failWith: 400, only: 'firewall/config' } } });
    const { parts } = await reportOf(stack.as('admin'), 'edgeId=edge-1');
    expect(parts[1]).not.toHaveProperty('rules');
    expect(parts.at(-1).unread).toMatchObject([{ item: 'Firewall and its findings' }]);
  });

  test('names stay text in HTML and CSV', async () => {
    const api = (await testStack()).as('admin');
    await api.edit('/edges/edge-1/firewall', rename('=<script>alert(1)</script>'));

    const { text: html } = await api.get('/review-report?edgeId=edge-1');
    expect(html).toContain('=&#60;script&#62;');
    expect(html).not.toMatch(/<script|src=|href="[^#]/);
    const { text: csv } = await api.get('/review-report?edgeId=edge-1&format=csv');
    expect(csv).toContain(`"'=<script>`);
    const [head, ...rows] = readCsv(Buffer.from(csv), [{ header: 'Table' }, { header: 'Name' }]).rows;
    expect(head.cells).toContain('Table');
    expect(rows.filter(({ broken, cells }) => broken || cells.length > head.cells.length)).toEqual([]);
  });

  test('a request that is unclear is refused', async () => {
    const api = (await testStack()).as('admin');
    for (const query of ['edgeId=edge-1&tenant=a', 'tennant=a', 'from=2026-02-30', 'from=2026-02-02&to=2026-02-01']) {
      expect((await api.get(`/review-report?${query}`)).status, query).toBe(400);
    }
    expect(sixMonthsTo('2026-08-31').from).toBe('2026-02-28');
  });
});
