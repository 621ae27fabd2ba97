import type { Handlers } from './handlers.ts';

export const placeHandlers = {} satisfies Partial<Handlers>;
