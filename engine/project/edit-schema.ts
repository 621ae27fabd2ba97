import { z } from 'zod';
import {
  frequencySchema,
  heightSchema,
  idSchema,
  nameSchema,
  notesSchema,
  obstacleSchema,
  pointSchema,
  ruleSchema,
  settingsSchema,
  siteSchema,
} from './model.ts';

function edit<Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  shape: Shape,
): z.ZodObject<{ type: z.ZodLiteral<Type> } & Shape> {
  return z.object({ type: z.literal(type), ...shape });
}

const role = siteSchema.shape.role;
const obstacle = obstacleSchema.omit({ id: true });
const index = z.int().min(0);

/** Every change that a planner can make. Each is one transaction and one undo step. */
export const editSchema = z.discriminatedUnion('type', [
  edit('changeSettings', { changes: settingsSchema.omit({ ground: true }).partial() }),

  /** Without a name it becomes "Site A", "Site B"… or "Repeater 1", "Repeater 2"… */
  edit('addSite', { at: pointSchema, name: nameSchema.optional(), role: role.optional() }),
  edit('changeSite', {
    siteId: idSchema,
    changes: z.object({ name: nameSchema, role, notes: notesSchema }).partial(),
  }),
  edit('moveSite', { siteId: idSchema, to: pointSchema }),
  /** Its hops go with it, and leave a gap in its routes. */
  edit('deleteSite', { siteId: idSchema }),
  /** Searches around the user's location, which the site then keeps. */
  edit('moveToHighGround', { siteId: idSchema, withinM: z.number().min(10).max(30_000) }),
  edit('returnToUserLocation', { siteId: idSchema }),
  edit('addAlternate', { siteId: idSchema, at: pointSchema }),
  edit('deleteAlternate', { siteId: idSchema, index }),
  /** The site and its alternate trade places. */
  edit('swapAlternate', { siteId: idSchema, index }),

  /**
   * Draws the preferred line between two sites: it extends a backbone that ends at either,
   * branches a spur from the middle of a route, or starts a route. `asSpur` always branches.
   */
  edit('joinSites', { fromId: idSchema, toId: idSchema, asSpur: z.boolean().optional() }),
  edit('changeRoute', {
    routeId: idSchema,
    changes: z.object({ name: nameSchema, kind: z.enum(['backbone', 'spur']) }).partial(),
  }),
  /** Its hops go, and the repeaters that nothing else uses. */
  edit('deleteRoute', { routeId: idSchema }),

  /** Fills a gap in a route, or joins the sites first. Antennas start at the least heights that clear. */
  edit('addHop', { fromId: idSchema, toId: idSchema }),
  /** A null takes the hop back to the project's setting. */
  edit('changeHop', {
    hopId: idSchema,
    changes: z
      .object({
        fromHeightM: heightSchema,
        toHeightM: heightSchema,
        rule: ruleSchema.nullable(),
        frequencyMHz: frequencySchema.nullable(),
        treesM: heightSchema.nullable(),
      })
      .partial(),
  }),
  edit('deleteHop', { hopId: idSchema }),
  /** Takes a high point of an arc: a new repeater, and a hop to it from `fromId`, on the way to `towardId`. */
  edit('addRepeater', { fromId: idSchema, towardId: idSchema, at: pointSchema }),
  /** Splits a hop in two. Without `at`, the repeater goes on the best high ground between the ends. */
  edit('insertRepeater', { hopId: idSchema, at: pointSchema.optional() }),

  edit('addObstacle', { obstacle }),
  edit('changeObstacle', { obstacleId: idSchema, changes: obstacle.partial() }),
  edit('deleteObstacle', { obstacleId: idSchema }),
]);

export type Edit = z.infer<typeof editSchema>;
export type EditOf<Type extends Edit['type']> = Extract<Edit, { type: Type }>;
