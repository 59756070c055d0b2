import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';

import { TONE_ICONS, type Tone } from './status.tsx';

const ToastList = lazy(() => import('./toast-list.tsx'));
const toasts = new EventTarget();
let passing: string | undefined;

/** Long enough to think better of a change. The pointer over a toast holds it. */
const PASSING_MS = 20_000;

interface Toast {
  title: string;
  message: ReactNode;
  tone?: Tone;
  /** It stays until it is dismissed. */
  stays?: boolean;
  /** A toast that is already on screen under this id is not shown again. */
  id?: string | undefined;
}

export async function toast({ stays, tone = 'accent', ...content }: Toast): Promise<void> {
  toasts.dispatchEvent(new Event('first'));
  const { notifications } = await import('./toast-list.tsx');
  // Stacked toasts would cover the page, so a passing one replaces the last.
  if (passing && passing !== content.id) notifications.hide(passing);
  const Icon = TONE_ICONS[tone];
  const id = notifications.show({
    ...content,
    autoClose: !stays && PASSING_MS,
    withBorder: true,
    icon: <Icon size={18} data-tone={tone} color="var(--tone)" />,
    role: 'status',
    styles: {
      root: { alignItems: 'flex-start' },
      icon: { width: 18, height: 20, marginInlineEnd: 10, background: 'none' },
      // Mantine's own grey falls short of WCAG AA.
      description: { color: 'var(--mantine-color-text)', overflowWrap: 'anywhere' },
    },
    closeButtonProps: { 'aria-label': 'Dismiss' },
  });
  passing = stays ? undefined : id;
}

/** Loads the code for toasts only when the first is due, which keeps it out of the first page. */
export function ToastHost(): ReactNode {
  const [needed, setNeeded] = useState(false);

  useEffect(() => {
    const onFirst = (): void => setNeeded(true);
    toasts.addEventListener('first', onFirst);
    return () => toasts.removeEventListener('first', onFirst);
  }, []);
  return <Suspense>{needed && <ToastList />}</Suspense>;
}
