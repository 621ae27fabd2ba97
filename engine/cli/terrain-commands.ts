import type { Command } from 'commander';

export function addTerrainCommands(_program: Command): void {}
