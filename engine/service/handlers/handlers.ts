import type { CallName, InputOf, OutputOf } from '../api.ts';
import type { Workbench } from '../workbench.ts';

export type Handlers = {
  [Name in CallName]: (bench: Workbench, input: InputOf<Name>) => OutputOf<Name> | Promise<OutputOf<Name>>;
};
