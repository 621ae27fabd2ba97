import type { Handlers } from './handlers.ts';

export const importHandlers = {} satisfies Partial<Handlers>;
