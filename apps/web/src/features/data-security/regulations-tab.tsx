import { Button, Checkbox, Stack, Text, Title } from '@mantine/core';
import { useSessionStorage } from '@mantine/hooks';
import { regulations, type Regulation } from '@parapet/model/resources/data-security/catalogues';
import { savedPolicy } from '@parapet/model/resources/data-security/policy';
import type { Policy } from '@parapet/model/resources/data-security/policy-schema';
import { createContext, use, useMemo, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { usePermission, useSession } from '~/api/session.ts';
import { replaceDocument, type Version } from '~/api/writes.ts';
import { countOf } from '~/components/format.ts';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import { OnOff } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

type Row = Regulation & { saved: boolean };
type Ticks = Readonly<Record<string, boolean>>;

const NO_TICKS: Ticks = {};

/** Kept apart from the rows, so that a tick neither sorts nor filters its row away. */
const TicksContext = createContext<[Ticks, (ticks: Ticks) => void]>([NO_TICKS, () => undefined]);

function Tick({ row: { id, name, saved } }: { row: Row }): ReactNode {
  const [ticks, setTicks] = use(TicksContext);
  if (!usePermission(savedPolicy.area).allowed) return <OnOff on={saved} />;

  // A tick that was taken back is forgotten, or it would later undo a colleague's change.
  const { [id]: ticked = saved, ...others } = ticks;
  return (
    <Checkbox
      size="xs"
      aria-label={`Scan for ${name}`}
      checked={ticked}
      onChange={({ currentTarget: { checked } }) => setTicks(checked === saved ? others : { ...others, [id]: checked })}
    />
  );
}

const COLUMNS: Column<Row>[] = [
  {
    id: 'on',
    header: 'In policy',
    width: 100,
    facet: true,
    value: ({ saved }) => (saved ? 'Yes' : 'No'),
    cell: (row) => <Tick row={row} />,
  },
  {
    id: 'name',
    header: 'Regulation',
    value: ({ name }) => name,
    searchText: ({ description = '' }) => description,
    cell: ({ id, name }) => <OpenLink search={{ regulation: id }}>{name}</OpenLink>,
  },
  {
    id: 'finds',
    header: 'Looks for',
    value: ({ classifications }) => classifications.map(({ name }) => name).join(', '),
  },
];

function RegulationDrawer({ regulation, onClose }: { regulation: Regulation; onClose(): void }): ReactNode {
  return (
    <SidePanel title={regulation.name} onClose={onClose}>
      <Stack gap="sm">
        <Text size="sm">{regulation.description}</Text>
        <Title order={3}>Looks for</Title>
        {regulation.classifications.map(({ id, name, description, customizable }) => (
          <div key={id}>
            {name}
            <Text size="xs" c="dimmed">
              {description !== name && description} {customizable && 'Takes a custom pattern.'}
            </Text>
          </div>
        ))}
      </Stack>
    </SidePanel>
  );
}

function Catalogue({ all, saved }: { all: Regulation[]; saved: Version<Policy> }): ReactNode {
  const [openId, open] = useSearchParam('regulation');
  const review = useReview();
  const { managerId, user } = useSession();
  // Stored, so that they outlast a look at another page, Back and a reload.
  const [ticks, setTicks] = useSessionStorage({
    key: `parapet regulations ${managerId} ${user}`,
    defaultValue: NO_TICKS,
    getInitialValueInEffect: false,
  });

  const held = saved.data.regulations;
  const rows = useMemo(() => all.map((one) => ({ ...one, saved: held.some(({ id }) => id === one.id) })), [all, held]);
  const changed = rows.filter((row) => ticks[row.id] === !row.saved);
  const opened = all.find(({ id }) => id === openId);

  const save = async (): Promise<void> => {
    const next = [
      ...held.filter(({ id }) => ticks[id] !== false),
      ...changed.flatMap((row) => (row.saved ? [] : [{ id: row.id }])),
    ];
    const write = replaceDocument(savedPolicy, {}, saved, { ...saved.data, regulations: next });
    if ((await review({ title: 'Change the regulations', writes: [write] })).result) setTicks(NO_TICKS);
  };

  return (
    <TicksContext value={[ticks, setTicks]}>
      <DataTable
        fill
        label="Regulations"
        rows={rows}
        columns={COLUMNS}
        rowKey={({ id }) => id}
        defaultSort="name"
        toolbar={
          <>
            {changed.length > 0 && (
              <Button variant="default" onClick={() => setTicks(NO_TICKS)}>
                Discard
              </Button>
            )}
            <WriteButton
              area={savedPolicy.area}
              unavailable={changed.length === 0 && 'Tick or clear a regulation first.'}
              onClick={save}
            >
              Review {changed.length > 0 ? countOf(changed.length, 'change') : 'changes'}
            </WriteButton>
          </>
        }
        empty={<EmptyState title="The manager lists no regulations" />}
      />
      {opened && <RegulationDrawer regulation={opened} onClose={() => open(undefined)} />}
    </TicksContext>
  );
}

export function RegulationsTab(): ReactNode {
  const saved = useResource(savedPolicy);
  return (
    <Loaded query={useResource(regulations, {}, { poll: false })} lines={8}>
      {({ data }) => <Loaded query={saved}>{(version) => <Catalogue all={data} saved={version} />}</Loaded>}
    </Loaded>
  );
}
