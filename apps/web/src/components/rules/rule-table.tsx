import { VisuallyHidden } from '@mantine/core';
import type { Area } from '@parapet/model/roles';
import { essence } from '@parapet/model/schema/match';
import { ArrowDownToLine, ArrowUpDown, ArrowUpToLine, Copy, Pencil, Plus, Power, Trash2 } from 'lucide-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';

import { usePermission } from '~/api/session.ts';

import { countOf } from '../format.ts';
import { NEW } from '../forms/list-item.ts';
import { useSearchParam, useSetSearch } from '../location.ts';
import type { Column } from '../table/column.ts';
import { NoMatches, TableToolbar } from '../table/table-toolbar.tsx';
import { useTableView } from '../table/use-table-view.ts';
import { VirtualTable } from '../table/virtual-table.tsx';
import { WriteButton, type MenuAction } from '../write-controls.tsx';
import { MoveDialog } from './move-dialog.tsx';
import {
  MenuCell,
  NameCell,
  PositionCell,
  RuleControlsContext,
  SelectAllCell,
  SelectCell,
  type RuleControls,
} from './rule-cells.tsx';
import { findingsColumn, FindingsDrawer, FindingsSummary } from './rule-findings.tsx';
import type { RuleList, RuleRow } from './rule-list.ts';
import classes from './rules.module.css';
import { SelectionBar, type BulkChange } from './selection-bar.tsx';
import { useRuleDrag } from './use-rule-drag.ts';
import type { RuleFindings } from './use-rule-findings.ts';

/** What sets one kind of rule apart. Declare it at module level. */
export interface RuleKind<Rule extends object> {
  label: string;
  area: Area;
  list: RuleList<Rule>;
  /** The heading of the column that names a rule. */
  nameHeader?: string;
  isEnabled(rule: Rule): boolean;
  withEnabled(rule: Rule, enabled: boolean): Rule;
  /** A duplicate, before it gets an id of its own. */
  copy?(rule: Rule): Rule;
  /** What else can be done to many rules at once. */
  bulkChanges: BulkChange<Rule>[];
}

interface Props<Rule extends object> {
  kind: RuleKind<Rule>;
  rules: readonly Rule[];
  published: readonly Rule[];
  /** Those between the name and the menu. Memoise them. */
  columns: readonly Column<RuleRow<Rule>>[];
  /** Adds their column, a summary above the table, and their drawer. */
  findings?: RuleFindings | undefined;
  toolbar?: ReactNode;
  /** In place of the plain export. */
  exporter?: ReactNode;
  empty?: ReactNode;
  onChange(change: (rules: readonly Rule[]) => Rule[]): void;
}

const NONE: ReadonlySet<string> = new Set();

/**
 * An ordered table of rules over a draft. It opens a rule's form through the address: `?rule=` holds its key, or
 * `new` with the position in `?at=`. `?show=` scrolls to a rule.
 */
export function RuleTable<Rule extends object>({
  kind,
  rules,
  published,
  columns: ownColumns,
  findings,
  toolbar,
  exporter,
  empty,
  onChange,
}: Props<Rule>): ReactNode {
  const { list, label, area } = kind;
  const { allowed, hidden } = usePermission(area);
  const setSearch = useSetSearch();
  const [shownId] = useSearchParam('show');
  const rows = useMemo(() => list.rows(rules, published), [list, rules, published]);
  // A generated rule's key is not its id, which is what findings and traces link to.
  const shownKey = useMemo(
    () => shownId && (rows.find(({ rule }) => list.keyOf(rule) === shownId)?.key ?? shownId),
    [list, rows, shownId],
  );
  const byRule = findings?.byRule;

  const columns = useMemo((): Column<RuleRow<Rule>>[] => {
    const cell =
      (Cell: typeof SelectCell) =>
      (row: RuleRow<Rule>): ReactNode => <Cell row={row} title={list.title(row)} />;
    return [
      ...(allowed
        ? [{ id: 'select', header: 'Select', headerCell: <SelectAllCell />, width: 36, cell: cell(SelectCell) }]
        : []),
      { id: 'position', header: 'No.', width: 66, value: (row) => row.position, cell: cell(PositionCell) },
      {
        id: 'name',
        header: kind.nameHeader ?? 'Name',
        share: byRule ? 2.8 : 3.4,
        value: (row) => list.title(row),
        searchText: ({ key, rule }) => `${key} ${kind.isEnabled(rule) ? '' : 'disabled'}`,
        cell: (row) => <NameCell row={row} title={list.title(row)} off={!kind.isEnabled(row.rule)} />,
      },
      ...ownColumns,
      ...(byRule ? [findingsColumn<RuleRow<Rule>>(byRule, ({ rule }) => list.keyOf(rule))] : []),
      ...(hidden ? [] : [{ id: 'menu', header: 'Actions', headerCell: null, width: 44, cell: cell(MenuCell) }]),
    ];
  }, [kind, list, ownColumns, byRule, allowed, hidden]);

  const versionOf = ({ key, rule, state }: RuleRow<Rule>): string | undefined =>
    state === 'added' || state === 'edited' ? JSON.stringify([key, essence(list.shape.item, rule)]) : undefined;
  const view = useTableView(rows, columns, {}, { versionOf });
  const selectable = useMemo(
    () => view.rows.filter(({ state, pinned }) => state !== 'locked' && !pinned).map(({ key }) => key),
    [view.rows],
  );
  const [ticked, setTicked] = useState(NONE);
  // What a filter hides is not selected, so a bulk change never reaches a rule that is out of sight.
  const selected = useMemo(
    () => (ticked.size === 0 ? NONE : new Set(selectable.filter((key) => ticked.has(key)))),
    [selectable, ticked],
  );
  const lastTicked = useRef('');

  const [moving, setMoving] = useState<{ keys: ReadonlySet<string>; subject: string }>();
  const [reveal, setReveal] = useState<{ key: string; spoken?: string }>();
  const [revealedKey, setRevealedKey] = useState<string>();
  if (shownKey !== revealedKey) {
    setRevealedKey(shownKey);
    setReveal(shownKey ? { key: shownKey } : undefined);
  }

  const ownCount = rows.findLast(({ position }) => position)?.position ?? 0;
  const move = (keys: ReadonlySet<string>, position: number): void => onChange((old) => list.move(old, keys, position));
  const drag = useRuleDrag(rows, move);
  const add = (position?: number): void => setSearch({ rule: NEW, at: position?.toString() });

  const actions = (key: string): MenuAction[] => {
    const row = rows.find((candidate) => candidate.key === key);
    if (!row) return [];
    const { rule, position = 0 } = row;
    const keys = new Set([key]);
    const enabled = kind.isEnabled(rule);
    const edit = { label: 'Edit', icon: Pencil, onClick: () => setSearch({ rule: key }) };
    if (row.pinned) return [edit, { label: 'Insert above', icon: ArrowUpToLine, onClick: () => add() }];

    return [
      edit,
      { label: 'Insert above', icon: ArrowUpToLine, onClick: () => add(position) },
      { label: 'Insert below', icon: ArrowDownToLine, onClick: () => add(position + 1) },
      {
        label: 'Duplicate',
        icon: Copy,
        onClick: () => onChange((old) => list.insert(old, [list.asNew(kind.copy?.(rule) ?? rule)], position + 1)),
      },
      {
        label: enabled ? 'Disable' : 'Enable',
        icon: Power,
        onClick: () => onChange((old) => list.change(old, keys, (it) => kind.withEnabled(it, !enabled))),
      },
      { label: 'Move to…', icon: ArrowUpDown, onClick: () => setMoving({ keys, subject: list.title(row) }) },
      { label: 'Delete', icon: Trash2, danger: true, onClick: () => onChange((old) => list.remove(old, keys)) },
    ];
  };

  const controls: RuleControls = {
    area,
    movable: allowed && !view.filtered,
    selected,
    allSelected: selected.size > 0 && selected.size === selectable.length,
    focus: reveal?.spoken ? reveal : undefined,
    actions,
    select(key, range) {
      const [from = 0, to = 0] = [range && selected.has(lastTicked.current) ? lastTicked.current : key, key]
        .map((end) => selectable.indexOf(end))
        .toSorted((a, b) => a - b);
      lastTicked.current = key;
      setTicked(
        new Set(
          selected.has(key)
            ? [...selected].filter((other) => other !== key)
            : [...selected, ...selectable.slice(from, to + 1)],
        ),
      );
    },
    selectAll: () => setTicked(selected.size > 0 ? NONE : new Set(selectable)),
    moveByKeyboard({ key }, wanted) {
      const position = Math.min(ownCount, Math.max(1, wanted));
      move(new Set([key]), position);
      setReveal({ key, spoken: `Moved to position ${position} of ${ownCount}` });
    },
    startDrag: (event, { key }) => drag.start(event, selected.has(key) ? selected : new Set([key])),
    endDrag: drag.end,
  };

  return (
    <RuleControlsContext value={controls}>
      {selected.size > 0 ? (
        <SelectionBar
          count={selected.size}
          changes={[
            ...[true, false].map((on) => ({
              label: on ? 'Enable' : 'Disable',
              change: (rule: Rule) => kind.withEnabled(rule, on),
            })),
            ...kind.bulkChanges,
          ]}
          onChange={(change) => onChange((old) => list.change(old, selected, change))}
          onMove={() => setMoving({ keys: selected, subject: countOf(selected.size, 'rule') })}
          onDelete={() => onChange((old) => list.remove(old, selected))}
          onClear={() => setTicked(NONE)}
        />
      ) : (
        <TableToolbar label={label} view={view} columns={columns} exporter={exporter} itemOf={({ rule }) => rule}>
          {toolbar}
          <WriteButton area={area} icon={Plus} onClick={add}>
            Add rule
          </WriteButton>
        </TableToolbar>
      )}

      {findings && <FindingsSummary findings={findings} />}
      <VirtualTable
        fill
        label={label}
        rows={view.rows}
        strays={view.strays}
        columns={columns}
        rowKey={({ key }) => key}
        reveal={reveal}
        empty={rows.length > 0 ? <NoMatches onClear={view.clear} /> : empty}
        onOpen={({ key, state }) => state !== 'locked' && setSearch({ rule: key })}
        rowProps={(row) => ({
          className: classes.row,
          'data-state': row.state,
          'data-pinned': row.pinned || undefined,
          'data-drafted': (row.state !== 'published' && row.state !== 'locked') || undefined,
          'data-off': !kind.isEnabled(row.rule) || undefined,
          'data-selected': selected.has(row.key) || row.key === shownKey || undefined,
          ...drag.target(row),
        })}
      />

      <VisuallyHidden role="status">{reveal?.spoken}</VisuallyHidden>
      {findings && <FindingsDrawer findings={findings} />}
      {moving && (
        <MoveDialog
          subject={moving.subject}
          last={ownCount}
          onClose={() => setMoving(undefined)}
          onMove={(position) => {
            move(moving.keys, position);
            setReveal({ key: [...moving.keys][0] ?? '' });
          }}
        />
      )}
    </RuleControlsContext>
  );
}
