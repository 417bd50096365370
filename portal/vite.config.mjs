export default {
  build: {
    outDir: '../dist/portal',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
  // For `npx vite portal`, beside a running `npm start`.
  server: { proxy: { '/v1': 'http://127.0.0.1:3000' } },
};
