import { Button, FileInput, Group, Modal, Radio, Stack, Text } from '@mantine/core';
import { importSheet, type Absent, type SheetImport } from '@parapet/model/resources/spreadsheets/import-sheet';
import { describeSheetProblem, MAX_SHEET_MEGABYTES } from '@parapet/model/resources/spreadsheets/read-table';
import type { Sheet } from '@parapet/model/resources/spreadsheets/sheet';
import { FileSpreadsheet } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';

import { countOf, formatNumber } from '../format.ts';
import { Notice, Sentences } from '../notice.tsx';

const PROBLEMS_SHOWN = 20;

export interface ImportProps<Item> {
  sheet: Sheet<Item>;
  items: Item[];
  /** Items that the file lacks may be deleted. */
  mayRemove?: boolean;
  verb: string;
  /** The dialog closes when it succeeds, and shows the error otherwise. */
  onImport(result: SheetImport<Item>): Promise<void> | void;
}

function Problems({ problems }: Pick<SheetImport<unknown>, 'problems'>): ReactNode {
  const more = problems.length - PROBLEMS_SHOWN;
  return (
    <Notice tone="bad" title={`Nothing is imported: the file has ${countOf(problems.length, 'problem')}`}>
      <Sentences items={problems.slice(0, PROBLEMS_SHOWN).map(describeSheetProblem)} />
      {more > 0 && `And ${formatNumber(more)} more.`}
    </Notice>
  );
}

export function ImportDialog<Item>({
  sheet,
  items,
  mayRemove,
  verb,
  onImport,
  onClose,
}: ImportProps<Item> & { onClose(): void }): ReactNode {
  const [file, setFile] = useState<{ chosen: File; bytes: Uint8Array }>();
  const [whenAbsent, setWhenAbsent] = useState<Absent>('keep');
  const [failure, setFailure] = useState<string>();
  const [busy, setBusy] = useState(false);
  const result = useMemo(
    () => file && importSheet(sheet, items, file.bytes, whenAbsent),
    [sheet, items, file, whenAbsent],
  );

  const attempt = async (work: () => Promise<void>): Promise<void> => {
    setFailure(undefined);
    setBusy(true);
    await work().catch((error: unknown) => setFailure(problemOf(error).detail));
    setBusy(false);
  };
  const choose = async (chosen: File | null): Promise<void> => {
    setFile(undefined);
    const start = chosen?.slice(0, MAX_SHEET_MEGABYTES * 2 ** 20 + 1);
    if (chosen && start) setFile({ chosen, bytes: new Uint8Array(await start.arrayBuffer()) });
  };

  const good = result?.problems.length === 0 ? result : undefined;
  const removed = whenAbsent === 'remove' ? (good?.absent.length ?? 0) : 0;
  const moves = mayRemove && good?.reordered;
  const changes = good && (good.added.length + good.edited.length + removed > 0 || moves);
  const submit = async (): Promise<void> => {
    if (good) await onImport(good);
    onClose();
  };

  return (
    <Modal opened title={`Import ${sheet.noun}s`} size="lg" onClose={onClose}>
      <Stack gap="sm">
        <FileInput
          label="CSV file"
          description="Start from an export to get the columns. Nothing reaches the manager before you review it."
          placeholder="Choose a file"
          accept=".csv,.tsv,.txt,text/csv"
          leftSection={<FileSpreadsheet size={14} />}
          // Without this, choosing the same file again after mending it would do nothing.
          fileInputProps={{ onClick: (event) => (event.currentTarget.value = '') }}
          value={file?.chosen ?? null}
          onChange={(chosen) => attempt(() => choose(chosen))}
        />
        {result && !good && <Problems problems={result.problems} />}
        {result && result.ignoredColumns.length > 0 && (
          <Notice tone="warn">These columns are not known, and are ignored: {result.ignoredColumns.join(', ')}.</Notice>
        )}
        {good?.encoding === 'Windows-1252' && (
          <Notice tone="warn">The file was read as Windows-1252. If accents look wrong, save it as CSV UTF-8.</Notice>
        )}
        {good && good.absent.length > 0 && mayRemove && (
          <Radio.Group
            label={`The file lacks ${countOf(good.absent.length, sheet.noun)} of this edge`}
            value={whenAbsent}
            onChange={(value) => setWhenAbsent(value === 'remove' ? 'remove' : 'keep')}
          >
            <Stack gap={6} mt={6}>
              <Radio value="keep" label="Keep what the file lacks" />
              <Radio value="remove" label="Delete what the file lacks" />
            </Stack>
          </Radio.Group>
        )}
        {good && good.absent.length > 0 && !mayRemove && (
          <Text size="sm">
            The file lacks {countOf(good.absent.length, sheet.noun)} of this scope. An import never deletes one.
          </Text>
        )}
        {good && (
          <Notice tone={removed > 0 ? 'warn' : 'good'} title={changes ? undefined : 'This file changes nothing'}>
            {formatNumber(good.added.length)} to add, {formatNumber(good.edited.length)} to change,{' '}
            {mayRemove && `${formatNumber(removed)} to delete, `}
            {formatNumber(good.unchanged)} the same.{moves && ' The order changes to that of the file.'}
          </Notice>
        )}
        {failure && <Notice tone="bad">{failure}</Notice>}
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button disabled={!changes} loading={busy} onClick={() => attempt(submit)}>
            {verb}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
