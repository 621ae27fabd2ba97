import { copyFileSync, existsSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { codeOf, InputError } from '../geo/errors.ts';
import { rowsOf, stepBetween, withRows, type Row, type Step } from './changes.ts';
import { explainWriteFailure, isProjectFile, makeWhole } from './files.ts';
import { formatOf, migrate, MIGRATIONS } from './migrations.ts';
import { emptyPlan } from './defaults.ts';
import type { Plan } from './model.ts';

const UNDO_STEPS = 1000;

interface HistoryRow {
  step: number;
  label: string;
}

function putRows(database: Database, rows: readonly Row[]): void {
  const put = database.prepare('INSERT OR REPLACE INTO records (collection, id, data) VALUES (?, ?, ?)');
  const remove = database.prepare('DELETE FROM records WHERE collection = ? AND id = ?');
  for (const { collection, id, data } of rows) {
    if (data === null) remove.run(collection, id);
    else put.run(collection, id, JSON.stringify(data));
  }
}

function readPlan(database: Database): Plan {
  const stored = database
    .prepare<[], Row & { data: string }>('SELECT collection, id, data FROM records')
    .all();
  if (!stored.some((row) => row.collection === 'head')) throw new Error('its settings are missing');
  return withRows(
    emptyPlan(),
    stored.map((row) => ({ ...row, data: JSON.parse(row.data) as unknown })),
  );
}

function explainOpenFailure(path: string, error: unknown): unknown {
  if (error instanceof InputError) return error;
  const name = basename(path);
  const code = codeOf(error) ?? '';
  if (/EACCES|EPERM|SQLITE_CANTOPEN/.test(code))
    return new InputError(`${name} may not be read. Check its permissions.`);
  if (/BUSY|FULL|READONLY|ENOSPC|EROFS/.test(code)) return explainWriteFailure(path, error);
  return new InputError(`${name} is damaged, and has been left as it is. Open a copy or a backup of it.`, {
    cause: error,
  });
}

/** An open `.hopline` file. Every change is one transaction, on disk before it is acknowledged. */
export class ProjectFile {
  readonly path: string;
  readonly #database: Database;
  readonly #inode: bigint;
  #plan: Plan;
  #seenVersion: unknown;

  private constructor(path: string, database: Database) {
    this.path = path;
    this.#database = database;
    this.#inode = statSync(path, { bigint: true }).ino;
    this.#seenVersion = database.pragma('data_version', { simple: true });
    this.#plan = readPlan(database);
  }

  /** Writes a new project, in place of any file at that path. */
  static write(path: string, plan: Plan): void {
    makeWhole(path, (draftPath) => {
      const database = new Sqlite(draftPath);
      try {
        database.pragma('journal_mode = MEMORY');
        migrate(database);
        database.transaction(() => putRows(database, rowsOf(plan)))();
      } finally {
        database.close();
      }
    });
  }

  static open(givenPath: string, migrations = MIGRATIONS): ProjectFile {
    const path = resolve(givenPath);
    if (!existsSync(path)) {
      throw new InputError(
        `There is no project at ${path}. It may have been moved or deleted: open it from where it is now.`,
      );
    }
    let database: Database | undefined;
    try {
      if (!isProjectFile(path)) {
        throw new InputError(
          `${basename(path)} is not a Hopline project. Choose a .hopline file that Hopline saved.`,
        );
      }
      database = new Sqlite(path, { fileMustExist: true, timeout: 2000 });
      database.pragma('trusted_schema = OFF');
      database.pragma('synchronous = FULL');
      const format = formatOf(database);
      if (format > migrations.length) {
        throw new InputError(
          `${basename(path)} was saved by a newer Hopline (format ${format}). Update Hopline to open it.`,
        );
      }
      if (database.pragma('quick_check', { simple: true }) !== 'ok')
        throw new Error('its pages are not in order');
      if (format < migrations.length) {
        makeWhole(`${path}.format-${format}.backup`, (draftPath) => copyFileSync(path, draftPath));
        migrate(database, migrations);
      }
      return new ProjectFile(path, database);
    } catch (error) {
      database?.close();
      throw explainOpenFailure(path, error);
    }
  }

  get plan(): Plan {
    return this.#plan;
  }

  get undoLabel(): string | null {
    return this.#stepTo('undo')?.label ?? null;
  }

  get redoLabel(): string | null {
    return this.#stepTo('redo')?.label ?? null;
  }

  #stepTo(direction: 'undo' | 'redo'): HistoryRow | undefined {
    const choice = direction === 'undo' ? 'NOT undone ORDER BY step DESC' : 'undone ORDER BY step';
    return this.#database
      .prepare<[], HistoryRow>(`SELECT step, label FROM history WHERE ${choice} LIMIT 1`)
      .get();
  }

  /** Runs a write on the latest plan, which another window may have changed. */
  #transact(write: (plan: Plan) => Plan): void {
    if (statSync(this.path, { bigint: true, throwIfNoEntry: false })?.ino !== this.#inode) {
      throw new InputError(
        `${basename(this.path)} was moved, replaced or deleted while open. Open it from where it is now, or save a copy.`,
      );
    }
    try {
      this.#plan = this.#database
        .transaction(() => {
          const version = this.#database.pragma('data_version', { simple: true });
          if (version !== this.#seenVersion)
            [this.#plan, this.#seenVersion] = [readPlan(this.#database), version];
          return write(this.#plan);
        })
        .immediate();
    } catch (error) {
      throw explainWriteFailure(this.path, error);
    }
  }

  /** Stores what `change` makes of the plan, as one undo step. */
  change<Result extends { plan: Plan; label: string }>(change: (plan: Plan) => Result): Result {
    let result!: Result;
    this.#transact((before) => {
      result = change(before);
      const step = stepBetween(before, result.plan);
      if (step.after.length === 0) return before;
      // Passing through the reader's checks means that what is stored can always be opened again.
      const plan = withRows(before, step.after);
      putRows(this.#database, step.after);
      this.#database.prepare('DELETE FROM history WHERE undone').run();
      const added = this.#database
        .prepare('INSERT INTO history (label, rows) VALUES (?, ?)')
        .run(result.label, JSON.stringify(step));
      this.#database
        .prepare('DELETE FROM history WHERE step <= ?')
        .run(Number(added.lastInsertRowid) - UNDO_STEPS);
      return plan;
    });
    return result;
  }

  /** Takes one step back or forward, if there is one. */
  travel(direction: 'undo' | 'redo'): void {
    this.#transact((plan) => {
      const found = this.#stepTo(direction);
      if (!found) return plan;
      const stored = this.#database
        .prepare('SELECT rows FROM history WHERE step = ?')
        .pluck()
        .get(found.step);
      const rows = (JSON.parse(stored as string) as Step)[direction === 'undo' ? 'before' : 'after'];
      putRows(this.#database, rows);
      this.#database.prepare('UPDATE history SET undone = NOT undone WHERE step = ?').run(found.step);
      return withRows(plan, rows);
    });
  }

  close(): void {
    this.#database.close();
  }
}
