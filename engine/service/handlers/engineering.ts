import type { Handlers } from './handlers.ts';

export const engineeringHandlers = {} satisfies Partial<Handlers>;
