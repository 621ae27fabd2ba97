import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { workerFile } from '../terrain/package-files.ts';
import type * as tasks from './worker.ts';

type Tasks = typeof tasks;

/** Threads for the work that would hold up an edit. None starts until it is needed. */
export class Workers {
  readonly #pool = new Piscina({
    filename: workerFile(),
    minThreads: 0,
    maxThreads: Math.min(4, availableParallelism()),
    idleTimeout: 300_000,
  });

  run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    return this.#pool.run(input, { name });
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }
}
