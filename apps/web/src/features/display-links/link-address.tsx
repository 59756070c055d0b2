import { Button, Checkbox, CopyButton, Group, NativeSelect, Stack, Textarea } from '@mantine/core';
import { BOARDS } from '@parapet/model/monitoring';
import { edgeList, type EdgeSummary } from '@parapet/model/resources/edges/edge-list';
import { BOARD_TITLES, DEFAULT_INTERVAL_SECONDS, wallPath } from '@parapet/model/resources/wall/wall-address';
import { Check, Copy } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { FieldRow, FieldSection } from '~/components/forms/layout.tsx';
import { Notice } from '~/components/notice.tsx';

const INTERVALS = [10, DEFAULT_INTERVAL_SECONDS, 30, 60, 120].map((seconds) => ({
  value: String(seconds),
  label: `${seconds} seconds`,
}));

/** A new link's address, with what its screen is to show. */
export function LinkAddress({ token, onDone }: { token: string; onDone(): void }): ReactNode {
  const { managerId } = useSession();
  const edges = useResource(edgeList).data?.data ?? [];
  const [boards, setBoards] = useState<string[]>([...BOARDS]);
  const [values, setValues] = useState({ interval: String(DEFAULT_INTERVAL_SECONDS), tenant: '', datacenter: '' });

  const chosenBoards = boards.length < BOARDS.length ? boards.join(',') : undefined;
  const address = location.origin + wallPath({ manager: managerId, boards: chosenBoards, ...values }, token);

  const select = (name: keyof typeof values, label: string, data: typeof INTERVALS): ReactNode => (
    <NativeSelect
      label={label}
      data={data}
      value={values[name]}
      onChange={(event) => setValues({ ...values, [name]: event.currentTarget.value })}
    />
  );
  const among = (valueOf: (edge: EdgeSummary) => string | undefined): typeof INTERVALS => [
    { value: '', label: 'All' },
    ...[...new Set(edges.flatMap((edge) => valueOf(edge) || []))].toSorted().map((value) => ({ value, label: value })),
  ];

  return (
    <Stack gap="sm">
      <Notice tone="warn" title="Copy it now">
        Parapet keeps only a hash, so it cannot show the link again. Open it once in the screen&apos;s browser.
      </Notice>
      <Textarea
        label="Link"
        readOnly
        rows={4}
        className="mono-input"
        value={address}
        onFocus={(event) => event.currentTarget.select()}
      />

      <FieldSection title="What the screen shows">
        <Checkbox.Group label="Boards" value={boards} onChange={(next) => next.length > 0 && setBoards(next)}>
          <Group gap="sm" mt={6}>
            {BOARDS.map((board) => (
              <Checkbox key={board} value={board} label={BOARD_TITLES[board]} />
            ))}
          </Group>
        </Checkbox.Group>
        <FieldRow>
          {select('interval', 'Time for each', INTERVALS)}
          {select(
            'tenant',
            'Tenant',
            among((edge) => edge.tenantId),
          )}
          {select(
            'datacenter',
            'Datacenter',
            among((edge) => edge.datacenterName),
          )}
        </FieldRow>
        <span className="muted">These are only in the address. Whoever has the link can change them.</span>
      </FieldSection>

      <Group justify="end" gap="xs">
        <Button variant="default" onClick={onDone}>
          Done
        </Button>
        <CopyButton value={address}>
          {({ copied, copy }) => (
            <Button leftSection={copied ? <Check size={14} /> : <Copy size={14} />} onClick={copy}>
              {copied ? 'Copied' : 'Copy link'}
            </Button>
          )}
        </CopyButton>
      </Group>
    </Stack>
  );
}
