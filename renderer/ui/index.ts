export { Button, IconButton, Tooltip } from './button.tsx';
export { OptionCards, Segmented, Select, Switch } from './choice.tsx';
export { Dialog } from './dialog.tsx';
export { Field, InputField, LengthField, NumberField, TextField } from './field.tsx';
export { Menu, MenuHeading, MenuItem, MenuSeparator } from './menu.tsx';
export { EmptyState, Facts, Section, Warning } from './panel.tsx';
export { Progress } from './progress.tsx';
export { Toasts } from './toast.tsx';
export { VerdictBadge } from './verdict-badge.tsx';
