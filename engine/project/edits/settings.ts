import { InputError } from '../../geo/errors.ts';
import { applyChanges, type Editors } from './context.ts';

export const settingsEditors = {
  changeSettings({ settings }, { changes }) {
    applyChanges(settings, changes);
    if (settings.minTowerM > settings.maxTowerM) {
      throw new InputError(
        'The shortest tower would be taller than the tallest. Change the other limit first.',
      );
    }
    return { label: 'Change the project settings' };
  },
} satisfies Partial<Editors>;
