import type { JunctionKind } from './schema.ts';
import type { Junction } from './types.ts';

export const JUNCTION_NAMES: Record<JunctionKind, string> = {
  tandem: 'Tandem repeater',
  terminalToTerminal: 'Terminal-to-terminal spur',
  dropRepeater: 'Drop repeater with terminal-to-spur',
  backToBack: 'Back-to-back terminal with terminal spur',
};

/** What stands at the junction itself, for two backbone directions and one spur. */
const EQUIPMENT: Record<JunctionKind, Record<string, number>> = {
  tandem: { 'Antenna systems': 2, 'Microwave repeaters': 1, 'Multiplex drop equipment': 1 },
  terminalToTerminal: {
    'Antenna systems': 3,
    'Microwave repeaters': 1,
    'Microwave terminals': 1,
    'Hybrid junctions': 1,
  },
  dropRepeater: {
    'Antenna systems': 3,
    'Microwave repeaters': 1,
    'Microwave terminals': 1,
    'Multiplex drop equipment': 1,
    'Multiplex terminals': 1,
    'Audio patches': 1,
  },
  backToBack: {
    'Antenna systems': 3,
    'Microwave terminals': 3,
    'Multiplex terminals': 3,
    'Audio patches': 1,
  },
};

export function equipmentOf(kind: JunctionKind): Junction['equipment'] {
  return Object.entries(EQUIPMENT[kind]).map(([name, count]) => ({ name, count }));
}

export interface JunctionFacts {
  dropped: number;
  through: number;
  isControlPoint: boolean;
}

/** The best of the three kinds that leave the backbone where it is. */
export function recommendBranch({ dropped, through, isControlPoint }: JunctionFacts): {
  kind: JunctionKind;
  why: string;
} {
  if (isControlPoint)
    return { kind: 'backToBack', why: 'It is a control point, where any channel may need to be patched.' };
  if (dropped > through) {
    return {
      kind: 'backToBack',
      why: `More channels end here (${dropped}) than pass through (${through}), so it is a central terminal.`,
    };
  }
  if (dropped > 0)
    return {
      kind: 'dropRepeater',
      why: `${dropped} channels are dropped here, and ${through} pass through.`,
    };
  return {
    kind: 'terminalToTerminal',
    why: 'No channel is dropped here, so a hybrid can join the spur with no multiplex.',
  };
}
