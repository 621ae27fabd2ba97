import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import './overlay.css';

interface MenuProps {
  trigger: ReactElement;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'start', children }: MenuProps): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="menu"
          align={align}
          sideOffset={4}
          collisionPadding={8}
          // Focus that came back would open the trigger's tooltip, or be taken from a dialog just opened.
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuItemProps {
  label: string;
  icon?: LucideIcon;
  shortcut?: string;
  /** Makes it an item with a tick. */
  checked?: boolean;
  disabled?: boolean;
  onSelect(): unknown;
}

export function MenuItem({
  label,
  icon,
  shortcut,
  checked,
  disabled,
  onSelect,
}: MenuItemProps): ReactElement {
  const Icon = checked ? Check : icon;
  const ticked = checked === undefined ? {} : { role: 'menuitemcheckbox', 'aria-checked': checked };
  return (
    <DropdownMenu.Item className="menu-item" disabled={disabled} onSelect={() => onSelect()} {...ticked}>
      <span className="menu-icon">{Icon && <Icon size={15} aria-hidden />}</span>
      <span className="grow truncate">{label}</span>
      {shortcut && <span className="menu-shortcut">{shortcut}</span>}
    </DropdownMenu.Item>
  );
}

export function MenuHeading({ children }: { children: string }): ReactElement {
  return <DropdownMenu.Label className="menu-heading">{children}</DropdownMenu.Label>;
}

export function MenuSeparator(): ReactElement {
  return <DropdownMenu.Separator className="menu-separator" />;
}
