import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: fileURLToPath(new URL('renderer', import.meta.url)),
  base: './',
  plugins: [react()],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    license: { fileName: 'licences.txt' },
    // The page is read from the user's own disk, so its download size hardly matters.
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
  },
});
