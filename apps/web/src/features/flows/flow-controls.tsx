import { Button, Group, NativeSelect, TextInput } from '@mantine/core';
import { currentTime } from '@parapet/model/clock';
import type { AppContext } from '@parapet/model/resources/app-firewall/app-contexts';
import { FLOW_TYPES } from '@parapet/model/resources/flows/flow';
import { memberCandidates } from '@parapet/model/resources/objects/security-group';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { SearchSelect } from '~/components/forms/search-select.tsx';
import { useSearchValues, useSetSearch } from '~/components/location.ts';

import { FLOW_FILTERS } from './use-flow-summary.ts';

const CUSTOM = 'custom';
const DAY_MINUTES = '1440';
const RANGES = {
  '60': 'Last hour',
  '360': 'Last 6 hours',
  [DAY_MINUTES]: 'Last 24 hours',
  '10080': 'Last 7 days',
  '43200': 'Last 30 days',
  [CUSTOM]: 'From and to…',
};
const VERDICT_CHOICES = { '': 'Allowed and blocked', allowed: 'Only allowed', blocked: 'Only blocked' };
const PLACES = [/^Network$|Portgroup$/, /^VirtualMachine$/, /^Vnic$/];

function optionsOf(labels: Record<string, string>): { value: string; label: string }[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

/** It takes effect when the field is left, so that each digit typed does not start a reading. */
function TimeInput({ name, label }: { name: string; label: string }): ReactNode {
  const time = new Date(Number(useSearchValues()[name]));
  const setSearch = useSetSearch();
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  const shown = Number.isNaN(local.getTime()) ? '' : local.toISOString().slice(0, 16);
  const apply = ({ value }: HTMLInputElement): void => {
    if (value && value !== shown) setSearch({ [name]: String(new Date(value).getTime()) });
  };

  return (
    <TextInput
      key={shown}
      type="datetime-local"
      size="xs"
      aria-label={label}
      defaultValue={shown}
      onBlur={(event) => apply(event.currentTarget)}
      onKeyDown={(event) => event.key === 'Enter' && apply(event.currentTarget)}
    />
  );
}

export function FlowControls({
  datacenters,
  datacenterId,
}: {
  datacenters: AppContext[];
  datacenterId: string;
}): ReactNode {
  const search = useSearchValues();
  const setSearch = useSetSearch();
  const inventory = useResource(memberCandidates, { scopeId: datacenterId }).data?.data ?? [];

  const chooseRange = (range: string): void => {
    const now = Math.floor(currentTime() / 60_000) * 60_000;
    const from = now - Number(search.minutes ?? DAY_MINUTES) * 60_000;
    setSearch(
      range === CUSTOM
        ? { minutes: undefined, from: String(from), to: String(now) }
        : { minutes: range, from: undefined, to: undefined },
    );
  };

  return (
    <Group gap="xs" align="flex-start">
      <NativeSelect
        size="xs"
        aria-label="Datacenter"
        value={datacenterId}
        data={datacenters.map(({ id, name }) => ({ value: id, label: name }))}
        onChange={(event) => setSearch({ datacenter: event.currentTarget.value, within: undefined })}
      />
      <SearchSelect
        size="xs"
        w={240}
        aria-label="Port group or machine"
        placeholder="Whole datacenter"
        clearable
        clearButtonProps={{ 'aria-label': 'Show the whole datacenter' }}
        value={search.within ?? null}
        data={PLACES.flatMap((type) =>
          inventory
            .filter(({ objectTypeName }) => type.test(objectTypeName))
            .map(({ objectId, name }) => ({ value: objectId, label: name })),
        )}
        onChange={(within) => setSearch({ within: within ?? undefined })}
      />
      <NativeSelect
        size="xs"
        aria-label="Flow type"
        value={search.flowType ?? 'TCP_UDP'}
        data={optionsOf(FLOW_TYPES)}
        onChange={(event) =>
          setSearch({
            flowType: event.currentTarget.value,
            source: undefined,
            destination: undefined,
            service: undefined,
          })
        }
      />
      <NativeSelect
        size="xs"
        aria-label="Verdict"
        value={search.verdict ?? ''}
        data={optionsOf(VERDICT_CHOICES)}
        onChange={(event) => setSearch({ verdict: event.currentTarget.value || undefined })}
      />
      <NativeSelect
        size="xs"
        aria-label="Time range"
        value={search.from ? CUSTOM : (search.minutes ?? DAY_MINUTES)}
        data={optionsOf(RANGES)}
        onChange={(event) => chooseRange(event.currentTarget.value)}
      />
      {search.from && (
        <>
          <TimeInput name="from" label="From" />
          <TimeInput name="to" label="To" />
        </>
      )}
      {FLOW_FILTERS.filter((name) => search[name]).map((name) => (
        <Button
          key={name}
          variant="default"
          rightSection={<X size={13} />}
          aria-label={`Only ${name} ${search[name]}. Remove this filter`}
          onClick={() => setSearch({ [name]: undefined })}
        >
          Only {name} {search[name]}
        </Button>
      ))}
    </Group>
  );
}
