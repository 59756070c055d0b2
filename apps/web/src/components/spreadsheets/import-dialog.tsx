import { Button, FileInput, Group, Loader, Modal, NativeSelect } from '@mantine/core';
import { MAX_SHEET_MEGABYTES } from '@parapet/model/resources/spreadsheets/grid';
import { importSheet, type Absent, type SheetImport } from '@parapet/model/resources/spreadsheets/import-sheet';
import type { Choices } from '@parapet/model/resources/spreadsheets/map-columns';
import { headingsOf, type Sheet } from '@parapet/model/resources/spreadsheets/sheet';
import { FileSpreadsheet } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';

import { useTypingGuard } from '../forms/use-typing-guard.tsx';
import { Notice } from '../notice.tsx';
import { useBackCloses } from '../use-back-closes.ts';
import { needsMapping, openGrids, type Opened } from './import-state.ts';
import { HeaderSelect, MappingStep, showOpenQuestion } from './mapping-step.tsx';
import { PreviewStep, Problems } from './preview-step.tsx';
import { changesAnything } from './preview-table.ts';
import { readFile } from './read-file.ts';
import classes from './spreadsheets.module.css';

export interface ImportProps<Item> {
  sheet: Sheet<Item>;
  items: Item[];
  /** Items that the file lacks may be deleted. */
  mayRemove?: boolean;
  verb: string;
  /**
   * The dialog closes afterwards, unless this throws or gives `false`. `stepAside` hides it until then, for a review
   * from which the user may come back.
   */
  onImport(result: SheetImport<Item>, stepAside: () => void): Promise<boolean> | void;
}

export function ImportDialog<Item>({
  sheet,
  items,
  mayRemove = false,
  verb,
  onImport,
  onClose,
}: ImportProps<Item> & { onClose(): void }): ReactNode {
  const [opened, setOpened] = useState<Opened & { file: File }>();
  const [step, setStep] = useState<'mapping' | 'preview'>();
  const [whenAbsent, setWhenAbsent] = useState<Absent>('keep');
  const [failure, setFailure] = useState<string>();
  const [busy, setBusy] = useState<'reading' | 'importing' | 'aside'>();

  const headings = useMemo(() => headingsOf(sheet), [sheet]);
  const [grid, choices] = [opened?.grids[opened.at], opened?.choices[opened.at]];
  const result = useMemo(
    () => grid && importSheet(sheet, items, grid, whenAbsent, choices),
    [sheet, items, grid, whenAbsent, choices],
  );

  const attempt = async (state: typeof busy, work: () => Promise<void>): Promise<void> => {
    setFailure(undefined);
    setBusy(state);
    await work().catch((error: unknown) => setFailure(problemOf(error).detail));
    setBusy(undefined);
  };
  const open = async (file: File): Promise<void> => {
    setOpened({ ...openGrids(await readFile(file, headings), headings, opened), file });
    setStep(undefined);
  };
  const submit = async (): Promise<void> => {
    if (result && (await onImport(result, () => setBusy('aside'))) !== false) onClose();
  };
  const choose = (next: Choices): void => {
    setStep('mapping');
    if (opened) setOpened({ ...opened, choices: { ...opened.choices, [opened.at]: next } });
  };

  const hasWork = Object.values(opened?.choices ?? {}).some((said) => Object.keys(said).length > 0);
  const guard = useTypingGuard(hasWork && busy !== 'aside');
  const leave = (): void => guard.unlessKept(onClose);
  useBackCloses(leave, busy !== 'aside');

  const readable = result && !grid?.problem;
  const inMapping =
    readable && (result.waiting || (step ? step === 'mapping' : needsMapping(opened?.grids ?? [], result)));
  const ready = result?.problems.length === 0 && busy !== 'reading' && changesAnything(result, whenAbsent, mayRemove);

  return (
    <Modal
      opened={busy !== 'aside'}
      title={`Import ${sheet.noun}s`}
      size={readable ? 1040 : 'lg'}
      classNames={{ content: readable ? classes.tall : undefined, body: classes.body }}
      transitionProps={{ duration: 0 }}
      closeOnClickOutside={!opened}
      closeOnEscape={!guard.question}
      onClose={leave}
    >
      <div className={classes.content}>
        <Group grow align="start">
          <FileInput
            label="Workbook or CSV file"
            description={
              !readable &&
              `An .xlsx or CSV file of up to ${MAX_SHEET_MEGABYTES} MB, with your own headers or an export's. Nothing reaches the manager before you review it.`
            }
            placeholder="Choose a file"
            accept=".xlsx,.xlsm,.csv,.tsv,.txt,text/csv"
            leftSection={busy === 'reading' ? <Loader size={14} /> : <FileSpreadsheet size={14} />}
            readOnly={busy !== undefined}
            // Without this, choosing the same file again after mending it would do nothing.
            fileInputProps={{ onClick: (event) => (event.currentTarget.value = '') }}
            value={opened?.file ?? null}
            onChange={(file) => file && attempt('reading', () => open(file))}
          />
          {inMapping && opened && opened.grids.length > 1 && (
            <NativeSelect
              label="Sheet"
              data={opened.grids.map(({ name, hidden }, at) => ({
                value: String(at),
                label: `${name}${hidden ? ' (hidden)' : ''}`,
              }))}
              value={String(opened.at)}
              onChange={({ target }) => setOpened({ ...opened, at: Number(target.value) })}
            />
          )}
          {inMapping && grid && (
            <HeaderSelect grid={grid} mapping={result.mapping} choices={choices ?? {}} onChange={choose} />
          )}
        </Group>
        {failure && <Notice tone="bad">{failure}</Notice>}
        {grid?.encoding === 'Windows-1252' && (
          <Notice tone="warn">The file was read as Windows-1252. If accents look wrong, save it as CSV UTF-8.</Notice>
        )}
        {result && result.problems.length > 0 && (!inMapping || result.mapping.problem) && (
          <Problems problems={result.problems} />
        )}
        {inMapping && !result.mapping.problem && (
          <MappingStep {...result} headings={headings} choices={choices ?? {}} onChange={choose} />
        )}
        {!inMapping && result?.problems.length === 0 && (
          <PreviewStep
            sheet={sheet}
            result={result}
            mayRemove={mayRemove}
            whenAbsent={whenAbsent}
            onWhenAbsent={setWhenAbsent}
          />
        )}
      </div>
      <div className={classes.footer}>
        {readable && !inMapping && (
          <Button variant="default" mr="auto" onClick={() => setStep('mapping')}>
            Change the mapping
          </Button>
        )}
        {inMapping && result.waiting && (
          <Button variant="default" mr="auto" onClick={showOpenQuestion}>
            Show what needs an answer
          </Button>
        )}
        <Button variant="default" onClick={leave}>
          Cancel
        </Button>
        {inMapping ? (
          <Button key="preview" disabled={result.waiting} onClick={() => setStep('preview')}>
            Preview
          </Button>
        ) : (
          // The second click of a double click on Preview lands here.
          <Button
            disabled={!ready}
            loading={busy === 'importing'}
            onClick={({ detail }) => detail < 2 && attempt('importing', submit)}
          >
            {verb}
          </Button>
        )}
      </div>
      {guard.question}
    </Modal>
  );
}
