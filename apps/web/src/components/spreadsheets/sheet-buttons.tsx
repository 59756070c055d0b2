import { Button } from '@mantine/core';
import { exportSheet } from '@parapet/model/resources/spreadsheets/sheet';
import type { Area } from '@parapet/model/roles';
import { Download, Upload } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { download } from '../download.ts';
import { WriteButton } from '../write-controls.tsx';
import { ImportDialog, type ImportProps } from './import-dialog.tsx';

interface Props<Item> extends ImportProps<Item> {
  area: Area;
  fileName: string;
}

/** Export and Import for a table's toolbar. The export has every item, whatever the table's filter hides. */
export function SheetButtons<Item>({ area, fileName, ...props }: Props<Item>): ReactNode {
  const [importing, setImporting] = useState(false);
  const { sheet, items } = props;

  return (
    <>
      <Button
        variant="default"
        leftSection={<Download size={14} />}
        aria-label={`Export ${sheet.noun}s`}
        onClick={() => download(`${fileName}.csv`, exportSheet(sheet, items), 'text/csv')}
      >
        Export
      </Button>
      <WriteButton area={area} variant="default" icon={Upload} onClick={() => setImporting(true)}>
        Import
      </WriteButton>
      {importing && <ImportDialog {...props} onClose={() => setImporting(false)} />}
    </>
  );
}
