import { Notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';

export { notifications } from '@mantine/notifications';

/** Clear of the breadcrumbs, the menu and a draft's bar, and under any dialog or drawer. */
export default function ToastList(): ReactNode {
  return <Notifications position="bottom-center" containerWidth={400} limit={3} zIndex={190} mb={64} />;
}
