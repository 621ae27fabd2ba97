import type { Command } from 'commander';
import { collect, outputFlags, pathFlags, planFlags, terrainFlags, wholeNumber } from './flags.ts';

type FlagSet = (command: Command) => void;

/** Declares every command. Each one's code loads only when it runs. */
export function addCommands(program: Command): void {
  const add = (usage: string, description: string, ...flagSets: FlagSet[]): Command => {
    const command = program.command(usage).description(description);
    for (const addFlags of flagSets) addFlags(command);
    return command;
  };

  program
    .command('open [project]', { isDefault: true })
    .description('open the app (the default)')
    .option('--browser', 'use the browser, and print the address')
    .option('--no-open', 'print the address, and open nothing')
    .option('--port <number>', 'the port for the browser', wholeNumber('--port', 0, 65_535))
    .action(async (project, options) => (await import('./open.ts')).openApp(project, options));

  add('elevation', 'the height of the ground at points', terrainFlags, outputFlags)
    .requiredOption('--at <point...>', 'a point; repeat for more', collect)
    .action(async (options) => (await import('./elevation.ts')).elevation(options));

  add('profile', 'judge a hop, or a table of hops', terrainFlags, pathFlags, planFlags, outputFlags)
    .option('--from <point>', 'one end')
    .option('--to <point>', 'the other end')
    .option('--heights <from,to>', 'the antennas above the ground', '30m,30m')
    .option('--svg <file>', 'also draw the profile')
    .option('--pairs <file>', 'a CSV of from_lat,from_lon,from_height_m,to_lat,to_lon,to_height_m')
    .action(async (options) => (await import('./profile.ts')).profile(options));

  add(
    'check <project>',
    'recompute a stored project',
    terrainFlags,
    pathFlags,
    planFlags,
    outputFlags,
  ).action(async (project, options) => (await import('./check.ts')).check(project, options));

  add('export <project>', "write a project's sites and hops", terrainFlags, pathFlags, planFlags, outputFlags)
    .requiredOption('--format <format>', 'kmz, gpx, geojson or csv')
    .requiredOption('--out <file>', 'the file to write')
    .action(async (project, options) => (await import('./export.ts')).exportProject(project, options));
}
