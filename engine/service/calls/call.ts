import { z } from 'zod';

export interface Call<Input extends z.ZodType, Output> {
  input: Input;
  /** Never set: it carries the type alone. */
  output?: Output;
}

export function returning<Output>(): <Input extends z.ZodType>(input: Input) => Call<Input, Output> {
  return (input) => ({ input });
}

/** What a call that starts a job gives back. Follow it with `job`, and stop it with `cancelJob`. */
export interface JobTicket<Progress, Result> {
  jobId: number;
  /** Never set: it carries the types alone. */
  state?: JobState<Progress, Result>;
}

export type JobState<Progress, Result> =
  | { status: 'running'; progress: Progress | null }
  | { status: 'done'; result: Result }
  | { status: 'failed'; message: string }
  | { status: 'cancelled' };

export const nothing = z.object({});
export const pathSchema = z.string().min(1).max(4096);
