export default {
  roots: ["test"],
  testPathIgnorePatterns: ["/test/package/", "/test/browser/"],
  transform: {
    // Tests are only transpiled. `npm run typecheck` checks the source.
    "\\.ts$": ["ts-jest", { tsconfig: { isolatedModules: true, module: "commonjs", rootDir: ".", esModuleInterop: true } }],
  },
  setupFilesAfterEnv: ["<rootDir>/test/support/setup.ts"],
  testTimeout: 120_000,
};
