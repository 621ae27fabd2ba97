import '@fontsource-variable/inter/index.css';
import './styles/tokens.css';
import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './frame/app.tsx';
import { Failure } from './frame/failure.tsx';
import { call } from './service/client.ts';
import { useApp } from './state/app.ts';

const root = createRoot(document.getElementById('root')!);

try {
  useApp.setState(await call('state', {}));
  root.render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
} catch (error) {
  root.render(<Failure error={error} />);
}
