import { Button, Drawer, Stack } from '@mantine/core';
import { useMergedRef, useWindowEvent } from '@mantine/hooks';
import { difference, type Names } from '@parapet/model/schema/difference';
import type { Shape } from '@parapet/model/schema/shape';
import { useEffect, useRef, useState, type FormEvent, type ReactNode } from 'react';

import { addressEntries } from '../address-entries.ts';
import { Facts } from '../facts.tsx';
import { Notice, Sentences } from '../notice.tsx';
import { describeError } from '../review/describe-error.ts';
import classes from '../review/review.module.css';
import { useBackCloses } from '../use-back-closes.ts';
import { steadyClicks } from './steady-clicks.ts';
import { FormContext, isAtOrUnder, type Form } from './use-form.ts';
import { useTypingGuard } from './use-typing-guard.tsx';

interface PanelProps {
  title: string;
  wide?: boolean | undefined;
  onClose(): void;
  children: ReactNode;
}

/** A field with nothing to suggest counts its list as open all the same. */
function hasHiddenList(field: Element): boolean {
  const id = field.getAttribute('aria-controls');
  return id !== null && !document.getElementById(id)?.getClientRects().length;
}

/** Whether Escape is meant for `panel`, and not for a list of choices in it or a dialog over it. */
function isEscapeFrom(panel: Element | null | undefined, { key, isComposing, target }: KeyboardEvent): boolean {
  if (key !== 'Escape' || isComposing || !(target instanceof Element)) return false;
  if (target.matches('[data-mantine-stop-propagation=true]') && !hasHiddenList(target)) return false;

  const dialog = target.closest('[role=dialog]');
  return dialog ? dialog === panel : document.querySelectorAll('[aria-modal=true]').length === 1;
}

interface SidePanelProps extends PanelProps {
  /** It holds something that would be lost, so only its buttons close it. */
  guarded?: boolean;
  /** What Escape and Back do, if not just that. */
  onDismiss?(): void;
}

/** A drawer that is open for as long as it is rendered. */
export function SidePanel({ title, wide, guarded, onClose, onDismiss, children }: SidePanelProps): ReactNode {
  const dismiss = onDismiss ?? ((): void => (guarded ? undefined : onClose()));
  const [opener] = useState(document.activeElement);
  useEffect(() => () => void (opener instanceof HTMLElement && opener.focus()), [opener]);

  // Mantine's own Escape closes every open layer at once.
  const root = useRef<HTMLDivElement>(null);
  useWindowEvent('keydown', (event) => isEscapeFrom(root.current?.querySelector('[role=dialog]'), event) && dismiss(), {
    capture: true,
  });
  useBackCloses(dismiss);

  const styles = {
    content: { display: 'flex', flexDirection: 'column' },
    body: { display: 'flex', flexDirection: 'column', flex: 1 },
  } as const;
  return (
    <Drawer
      ref={root}
      opened
      title={title}
      size={wide ? 720 : 520}
      styles={styles}
      closeOnClickOutside={!guarded}
      closeOnEscape={false}
      onClose={onClose}
    >
      {children}
    </Drawer>
  );
}

/** What a form would hold, for those who may only read it. */
export function ValueFacts({
  shape,
  value,
  names,
}: {
  shape: Shape;
  value: unknown;
  names?: Names | undefined;
}): ReactNode {
  const [own, ...nested] = difference(shape, undefined, value, '', names);
  const items = [
    ...(own?.fields ?? []).map(({ path, label, after }): [string, ReactNode] => [
      label,
      addressEntries(path, after)?.join(', ') ?? after,
    ]),
    ...nested.map(({ subject, fields }): [string, ReactNode] => [
      subject,
      fields.map(({ label, after }) => `${label}: ${after}`).join('; '),
    ]),
  ];
  return <Facts items={items} />;
}

interface FormBodyProps<Data> {
  form: Form<Data>;
  /** What the fields' paths are relative to. */
  prefix?: string | undefined;
  footer: ReactNode;
  onSubmit(): unknown;
  children: ReactNode;
}

/** The `<form>` itself. It lists the errors that no field on screen shows. */
export function FormBody<Data>({ form, prefix = '', footer, onSubmit, children }: FormBodyProps<Data>): ReactNode {
  const [fields] = useState(() => new Set<string>());
  const element = useRef<HTMLFormElement>(null);
  const ref = useMergedRef(element, steadyClicks);
  const unplaced = form.errors.filter(({ path }) => ![...fields].some((field) => isAtOrUnder(path, field)));

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    event.stopPropagation();

    const unfinished = element.current?.querySelector<HTMLElement>('[data-unfinished]');
    if (unfinished) return unfinished.focus();

    onSubmit();
    requestAnimationFrame(() =>
      element.current?.querySelector<HTMLElement>('input[aria-invalid=true], textarea[aria-invalid=true]')?.focus(),
    );
  };

  return (
    <FormContext value={{ form, prefix, fields }}>
      <form ref={ref} noValidate onSubmit={submit} style={{ display: 'flex', flexDirection: 'column', flex: 1 }}>
        <Stack gap="sm" pb="lg">
          {children}
          {unplaced.length > 0 && (
            <Notice tone="bad">
              <Sentences items={unplaced.map((error) => describeError(form.shape, form.values, error))} />
            </Notice>
          )}
        </Stack>
        <div className={classes.footer} style={{ flexWrap: 'wrap' }}>
          {footer}
        </div>
      </form>
    </FormContext>
  );
}

interface FormDrawerProps<Data> extends PanelProps {
  form: Form<Data>;
  prefix?: string | undefined;
  submitLabel: string;
  /** News that comes while the form is open. It goes above the buttons, where it moves no field. */
  notice?: ReactNode;
  /** Called only with valid values. */
  onSubmit(values: Data): unknown;
}

/** Once something is typed, every way out of it asks first. */
export function FormDrawer<Data>({
  form,
  prefix,
  submitLabel,
  notice,
  onSubmit,
  children,
  ...panel
}: FormDrawerProps<Data>): ReactNode {
  const { unlessKept, question } = useTypingGuard(form.dirty);
  const close = (): void => unlessKept(panel.onClose);

  const footer = (
    <>
      {notice && <div style={{ width: '100%' }}>{notice}</div>}
      <Button variant="default" onClick={close}>
        Cancel
      </Button>
      <Button type="submit">{submitLabel}</Button>
    </>
  );

  return (
    <>
      <SidePanel {...panel} guarded={form.dirty} onClose={close} onDismiss={close}>
        <FormBody form={form} prefix={prefix} footer={footer} onSubmit={() => form.check() && onSubmit(form.values)}>
          {children}
        </FormBody>
      </SidePanel>
      {question}
    </>
  );
}
