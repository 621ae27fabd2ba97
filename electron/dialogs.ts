import { dialog, type BrowserWindow, type FileFilter } from 'electron';
import type { Dialogs, FileQuestion } from '../engine/service/host.ts';

function optionsFor({ title, startPath, extensions }: FileQuestion) {
  const filters: FileFilter[] = extensions?.length
    ? [{ name: extensions.map((extension) => `.${extension}`).join(', '), extensions }]
    : [];
  return { title, defaultPath: startPath, filters };
}

export function nativeDialogs(parent: BrowserWindow): Dialogs {
  const choose = async (question: FileQuestion, kind: 'openFile' | 'openDirectory') => {
    const answer = await dialog.showOpenDialog(parent, { ...optionsFor(question), properties: [kind] });
    return answer.canceled ? null : answer.filePaths[0];
  };
  return {
    openFile: (question) => choose(question, 'openFile'),
    openFolder: (question) => choose(question, 'openDirectory'),
    async saveFile(question) {
      const answer = await dialog.showSaveDialog(parent, {
        ...optionsFor(question),
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return answer.canceled ? null : answer.filePath;
    },
  };
}
