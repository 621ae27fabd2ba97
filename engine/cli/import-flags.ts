import type { Command } from 'commander';

export function importFlags(_command: Command): void {}
