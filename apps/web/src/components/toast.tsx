import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';

const ToastList = lazy(() => import('./toast-list.tsx'));
const toasts = new EventTarget();
let passing: string | undefined;

interface Toast {
  title: string;
  message: string;
  /** It stays until it is dismissed. */
  stays?: boolean;
  /** A toast that is already on screen under this id is not shown again. */
  id?: string;
}

export async function toast({ stays, ...content }: Toast): Promise<void> {
  toasts.dispatchEvent(new Event('first'));
  const { notifications } = await import('./toast-list.tsx');
  // Stacked toasts would cover the page's tabs, so a passing one replaces the last.
  if (passing) notifications.hide(passing);
  const id = notifications.show({
    ...content,
    autoClose: !stays && 4000,
    role: 'status',
    // Mantine's own grey falls short of WCAG AA.
    styles: { description: { color: 'var(--mantine-color-dimmed)' } },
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
