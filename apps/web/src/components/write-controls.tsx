/** Every control that leads to a change is one of these, so that roles are handled in one place. */
import { ActionIcon, Button, Menu, Tooltip, type ButtonProps } from '@mantine/core';
import type { Area } from '@parapet/model/roles';
import { Ellipsis, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import { usePermission, type Reach } from '~/api/session.ts';

interface WriteButtonProps extends ButtonProps, Pick<Reach, 'managerWide'> {
  area: Area;
  icon?: LucideIcon;
  /** Why it cannot be used just now, whatever the role. */
  unavailable?: string | false | undefined;
  'aria-label'?: string;
  onClick(): void;
}

/** Absent for those who only read, and disabled with the reason for a role or scope that may not use it. */
export function WriteButton({
  area,
  managerWide,
  icon: Icon,
  unavailable,
  onClick,
  ...props
}: WriteButtonProps): ReactNode {
  const permission = usePermission(area, { managerWide });
  if (permission.hidden) return null;

  const reason = permission.reason ?? unavailable;
  const leftSection = Icon && <Icon size={14} />;
  if (!reason) return <Button leftSection={leftSection} onClick={() => onClick()} {...props} />;

  // A truly disabled button takes no focus, which would hide the reason from a keyboard.
  return (
    <Tooltip label={reason}>
      <Button leftSection={leftSection} data-disabled aria-disabled {...props} />
    </Tooltip>
  );
}

export interface MenuAction {
  label: string;
  icon?: LucideIcon;
  danger?: boolean;
  disabled?: boolean;
  onClick(): void;
}

interface ActionMenuProps extends Reach {
  area: Area;
  /** What the actions are for, such as a row's name. */
  subject: string;
  actions: MenuAction[];
}

export function ActionMenu({ area, subject, actions, ...reach }: ActionMenuProps): ReactNode {
  const { hidden, reason } = usePermission(area, reach);
  if (hidden) return null;

  return (
    <Menu position="bottom-end" width={reason ? 280 : 210} withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <ActionIcon variant="subtle" color="gray" size={26} aria-label={`Actions for ${subject}`}>
          <Ellipsis size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {reason && <Menu.Label>{reason}</Menu.Label>}
        {actions.map(({ label, icon: Icon, danger, disabled, onClick }) => (
          <Menu.Item
            key={label}
            leftSection={Icon && <Icon size={14} />}
            c={danger && !reason && !disabled ? 'var(--bad)' : undefined}
            disabled={disabled || reason !== undefined}
            onClick={() => onClick()}
          >
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
