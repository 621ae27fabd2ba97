import { useEffect, useLayoutEffect, type ReactElement } from 'react';
import { OpenDialog } from '../dialogs/open-dialog.tsx';
import { FileQuestions } from '../files/file-picker.tsx';
import { ImportHost } from '../import/import-host.tsx';
import { RadioDialogs } from '../radio/radio-dialogs.tsx';
import { StartScreen } from '../start/start-screen.tsx';
import { catchUp, useApp, useTheme } from '../state/app.ts';
import { showToast } from '../state/toasts.ts';
import { SurveyDialogs } from '../survey/survey-dialogs.tsx';
import { Toasts } from '../ui/index.ts';
import { FailureBoundary } from './failure.tsx';
import { Header } from './header.tsx';
import { listenForCommands } from './keys.ts';
import { StatusBar } from './status-bar.tsx';
import { WorkspaceScreens } from './workspace-screens.tsx';
import './frame.css';

const OPENED_TWICE =
  'This project is open in another window too. Edits from both are kept, and the two share one undo history.';

export function App(): ReactElement {
  const path = useApp((app) => app.project?.path);
  const name = useApp((app) => app.project?.plan.settings.name);
  const openedTwice = useApp((app) => app.openedTwice);
  const theme = useTheme();

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  useEffect(() => {
    document.title = name ? `${name} – Hopline` : 'Hopline';
  }, [name]);
  useEffect(() => listenForCommands(), []);
  useEffect(() => {
    window.addEventListener('focus', catchUp);
    return () => window.removeEventListener('focus', catchUp);
  }, []);
  useEffect(() => {
    if (path && openedTwice) showToast(OPENED_TWICE);
  }, [path, openedTwice]);

  return (
    <FailureBoundary>
      {path ? (
        <div className="project-window" key={path}>
          <Header />
          <WorkspaceScreens />
          <StatusBar />
          <RadioDialogs />
          <SurveyDialogs />
        </div>
      ) : (
        <StartScreen />
      )}
      <OpenDialog />
      <ImportHost />
      <FileQuestions />
      <Toasts />
    </FailureBoundary>
  );
}
