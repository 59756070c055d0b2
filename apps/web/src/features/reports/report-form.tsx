import { Button, Checkbox, Group, NativeSelect, Progress, Radio, Stack, Text, TextInput } from '@mantine/core';
import type { EdgeSummary } from '@parapet/model/resources/edges/edge-list';
import { scopeList } from '@parapet/model/resources/objects/grouping-object';
import { REPORT_FORMATS, sixMonthsTo, type ReportFormat } from '@parapet/model/resources/reports/review-report';
import { Download } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { formatNumber } from '~/components/format.ts';
import { SearchSelect } from '~/components/forms/search-select.tsx';
import { Notice, ProblemNotice } from '~/components/notice.tsx';

import { useReport } from './use-report.ts';

const KINDS = [
  { value: '', label: 'The whole manager' },
  { value: 'datacenterId', label: 'Datacenter' },
  { value: 'tenant', label: 'Tenant' },
  { value: 'edgeId', label: 'Edge' },
];

const FORMAT_LABELS = { html: 'HTML, to read or print', csv: 'CSV', json: 'JSON' };

function choicesOf(kind: string, edges: EdgeSummary[]): [string | undefined, string | undefined][] {
  return edges.map(({ id, name, tenantId, datacenterMoid, datacenterName }) => {
    if (kind === 'edgeId') return [id, name];
    return kind === 'tenant' ? [tenantId, tenantId] : [datacenterMoid, datacenterName];
  });
}

export function ReportForm({ edges }: { edges: EdgeSummary[] }): ReactNode {
  const [kind, setKind] = useState('');
  const [subject, setSubject] = useState<string | null>(null);
  const [period, setPeriod] = useState(() => sixMonthsTo());
  const [format, setFormat] = useState<ReportFormat>('html');
  const [hits, setHits] = useState(false);
  const { state, start, cancel } = useReport();

  // A datacenter may have App firewall rules and no edge.
  const datacenters = (useResource(scopeList).data?.data ?? [])
    .filter(({ objectTypeName }) => kind === 'datacenterId' && objectTypeName === 'Datacenter')
    .map(({ objectId, name }) => [objectId, name] as const);
  const choices = [...new Map([...choicesOf(kind, edges), ...datacenters])]
    .flatMap(([value, label]) => (value ? [{ value, label: label ?? value }] : []))
    .toSorted((left, right) => left.label.localeCompare(right.label, 'en', { numeric: true }));
  const backwards = period.to !== '' && period.from > period.to;
  const ready = (kind === '' || subject !== null) && period.from !== '' && period.to !== '' && !backwards;

  const element = useRef<HTMLDivElement>(null);
  const make = (): void => {
    // Behind text that names nothing, the earlier choice still stands.
    const unfinished = element.current?.querySelector<HTMLElement>('[data-unfinished]');
    if (unfinished) unfinished.focus();
    else void start({ ...period, hits: String(hits), ...(subject !== null && { [kind]: subject }) }, format);
  };

  return (
    <Stack ref={element} gap="md">
      <Group grow align="flex-start">
        <NativeSelect
          label="Report on"
          data={KINDS}
          value={kind}
          onChange={(event) => {
            setKind(event.currentTarget.value);
            setSubject(null);
          }}
        />
        {kind && (
          <SearchSelect
            key={kind}
            label={KINDS.find(({ value }) => value === kind)?.label}
            placeholder="Choose one"
            nothingFoundMessage="None matches"
            data={choices}
            value={subject}
            onChange={setSubject}
          />
        )}
      </Group>
      <Group grow align="flex-start">
        <TextInput
          type="date"
          label="Changes from"
          value={period.from}
          onChange={(event) => setPeriod({ ...period, from: event.currentTarget.value })}
        />
        <TextInput
          type="date"
          label="Up to and including (UTC)"
          value={period.to}
          error={backwards && 'The period ends before it starts.'}
          onChange={(event) => setPeriod({ ...period, to: event.currentTarget.value })}
        />
      </Group>
      <Radio.Group
        label="Format"
        value={format}
        onChange={(value) => setFormat(REPORT_FORMATS.find((one) => one === value) ?? 'html')}
      >
        <Group mt={6}>
          {REPORT_FORMATS.map((value) => (
            <Radio key={value} value={value} label={FORMAT_LABELS[value]} />
          ))}
        </Group>
      </Radio.Group>
      <Checkbox
        label="Find edge rules without hits"
        description="Slower: it asks the edge about each rule."
        checked={hits}
        onChange={(event) => setHits(event.currentTarget.checked)}
      />

      {state.status === 'running' ? (
        <Group gap="sm">
          <Progress flex={1} value={Math.floor((100 * state.part) / (state.parts || 1))} aria-label="Report progress" />
          <Text size="sm" c="dimmed" className="figure">
            {state.parts > 0 ? `Part ${formatNumber(state.part)} of ${formatNumber(state.parts)}` : 'Starting'}
          </Text>
          <Button variant="default" onClick={cancel}>
            Cancel
          </Button>
        </Group>
      ) : (
        <Group>
          <Button leftSection={<Download size={14} />} disabled={!ready} onClick={make}>
            Make the report
          </Button>
        </Group>
      )}
      {state.status === 'saved' && (
        <Notice tone="good">Saved as {state.fileName}. Its summary lists whatever could not be read.</Notice>
      )}
      {state.status === 'failed' && <ProblemNotice problem={state.problem} />}
    </Stack>
  );
}
