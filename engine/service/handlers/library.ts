import type { Handlers } from './handlers.ts';

export const libraryHandlers = {} satisfies Partial<Handlers>;
