import { REQUIREMENTS } from '@parapet/model/resources/reports/review-report';
import { SEVERITIES } from '@parapet/policy/findings';

import { batchesOf, TABLES, type Part, type Row, type Table } from './report.ts';

const COUNTED = ['rules', 'findings', 'vpn', 'certificates', 'changes', 'outsideChanges', 'unread'] as const;

/** Counts rows as they go out, for the report's last part. */
export class Summary {
  readonly #counts = new Map<string, number>();
  readonly #unread: Row[] = [];

  watch(part: Part): Part {
    return { ...part, tables: part.tables.map((table) => ({ name: table.name, rows: this.#counted(table) })) };
  }

  part(): Part {
    const total = (item: string, key: string): Row => ({ item, count: this.#counts.get(key) ?? 0 });
    const totals = COUNTED.flatMap((name) => [
      total(TABLES[name].title, name),
      ...(name === 'findings' ? SEVERITIES.map((level) => total(`Findings: ${level}`, `findings ${level}`)) : []),
      ...(name === 'certificates'
        ? ['expired', 'expiring'].map((state) => total(`Certificates: ${state}`, `certificates ${state}`))
        : []),
    ]);
    const evidence = Object.entries(REQUIREMENTS).map(([item, name]) => {
      const tables = Object.values(TABLES).filter(({ requirements }) => requirements.some((own) => own === item));
      return { item, name, detail: tables.map(({ title }) => title).join('; ') };
    });

    return {
      title: 'Summary',
      tables: [
        { name: 'totals', rows: totals },
        { name: 'unread', rows: this.#unread },
        { name: 'requirements', rows: evidence },
      ],
    };
  }

  async *#counted(table: Table): AsyncGenerator<Row[]> {
    const { name } = table;
    for await (const rows of batchesOf(table)) {
      for (const key of rows.flatMap(({ severity, state }) => [name, `${name} ${severity ?? state}`])) {
        this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
      }
      if (name === 'unread') this.#unread.push(...rows);
      yield rows;
    }
  }
}
