import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/index.ts'],
  format: 'esm',
  // Copies the types that this library uses into its own declarations, so its users need no ts-overloads.
  dts: { resolve: ['ts-overloads'] },
});
