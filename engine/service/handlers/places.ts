import { findPlaces } from '../places/find-places.ts';
import type { Handlers } from './handlers.ts';

export const placeHandlers = {
  findPlaces: (bench, { text }) => findPlaces(bench.file.plan, text),
} satisfies Partial<Handlers>;
