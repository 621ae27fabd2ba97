import { X } from 'lucide-react';
import { Dialog as RadixDialog } from 'radix-ui';
import type { FormEvent, ReactElement, ReactNode } from 'react';
import { Button } from './button.tsx';
import { useReturnFocus } from './return-focus.ts';
import './overlay.css';

interface DialogProps {
  title: string;
  description?: string;
  wide?: boolean;
  onClose(): void;
  /** For a step that goes back to an earlier one. */
  closeLabel?: string;
  /** The main action, which Enter also takes. Without one, the dialog has a Done button. */
  submit?: { label: string; disabled?: boolean; run(): unknown };
  children?: ReactNode;
}

/** Focus starts in a field or on the dialog itself, never on a button that Enter would set off unread. */
function focusFirstField(event: Event): void {
  event.preventDefault();
  const dialog = event.target as HTMLElement;
  (dialog.querySelector<HTMLElement>('.input-box input, [aria-checked=true]') ?? dialog).focus();
}

/** Open for as long as it is rendered. */
export function Dialog({
  title,
  description,
  wide,
  onClose,
  closeLabel,
  submit,
  children,
}: DialogProps): ReactElement {
  const returnFocus = useReturnFocus();

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    event.stopPropagation();
    submit?.run();
  }

  return (
    <RadixDialog.Root open onOpenChange={onClose}>
      <RadixDialog.Portal>
        <RadixDialog.Overlay className="scrim" />
        <RadixDialog.Content
          className={`dialog ${wide ? 'wide' : ''}`}
          {...(description ? {} : { 'aria-describedby': undefined })}
          onOpenAutoFocus={focusFirstField}
          onCloseAutoFocus={returnFocus}
          onInteractOutside={(event) => event.preventDefault()}
        >
          <form onSubmit={onSubmit}>
            <header>
              <RadixDialog.Title>{title}</RadixDialog.Title>
              {description && (
                <RadixDialog.Description className="muted">{description}</RadixDialog.Description>
              )}
            </header>
            {children && (
              <div className="dialog-body scroll" tabIndex={submit ? undefined : 0}>
                {children}
              </div>
            )}
            <footer>
              <Button onClick={onClose}>{closeLabel ?? (submit ? 'Cancel' : 'Done')}</Button>
              {submit && (
                <Button type="submit" variant="primary" disabled={submit.disabled}>
                  {submit.label}
                </Button>
              )}
            </footer>
          </form>
          <RadixDialog.Close className="button quiet icon-only dialog-close" aria-label="Close">
            <X size={16} aria-hidden />
          </RadixDialog.Close>
        </RadixDialog.Content>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  );
}
