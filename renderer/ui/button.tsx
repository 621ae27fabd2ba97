import type { LucideIcon } from 'lucide-react';
import { Tooltip as RadixTooltip } from 'radix-ui';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import './button.css';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'default' | 'primary' | 'quiet';
  small?: boolean;
  icon?: LucideIcon;
}

export function Button({
  variant = 'default',
  small,
  icon: Icon,
  className = '',
  children,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button type="button" className={`button ${variant} ${small ? 'small' : ''} ${className}`} {...rest}>
      {Icon && <Icon size={small ? 13 : 15} aria-hidden />}
      {children}
    </button>
  );
}

interface TooltipProps {
  label: ReactNode;
  shortcut?: string;
  side?: 'top' | 'right' | 'bottom' | 'left';
  children: ReactElement;
}

export function Tooltip({ label, shortcut, side = 'bottom', children }: TooltipProps): ReactElement {
  return (
    <RadixTooltip.Provider delayDuration={400} disableHoverableContent>
      <RadixTooltip.Root>
        <RadixTooltip.Trigger asChild>{children}</RadixTooltip.Trigger>
        <RadixTooltip.Portal>
          <RadixTooltip.Content className="tooltip" side={side} sideOffset={6} collisionPadding={8}>
            {label}
            {shortcut && <span className="tooltip-shortcut">{shortcut}</span>}
          </RadixTooltip.Content>
        </RadixTooltip.Portal>
      </RadixTooltip.Root>
    </RadixTooltip.Provider>
  );
}

interface IconButtonProps extends ComponentProps<'button'>, Pick<TooltipProps, 'shortcut' | 'side'> {
  icon: LucideIcon;
  /** Both the tooltip and the accessible name. */
  label: string;
  pressed?: boolean;
}

export function IconButton({
  icon: Icon,
  label,
  shortcut,
  side,
  pressed,
  className = '',
  ...rest
}: IconButtonProps): ReactElement {
  return (
    <Tooltip label={label} shortcut={shortcut} side={side}>
      <button
        type="button"
        className={`button quiet icon-only ${className}`}
        aria-label={label}
        aria-pressed={pressed}
        {...rest}
      >
        <Icon size={16} aria-hidden />
      </button>
    </Tooltip>
  );
}
