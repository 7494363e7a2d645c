export default {
  roots: ["test"],
  // These need the built package, and have scripts of their own.
  testPathIgnorePatterns: ["/test/package/", "/test/browser/", "/test/next/"],
  transform: {
    // Tests are only transpiled. `npm run typecheck` checks the source.
    "\\.[jt]s$": [
      "ts-jest",
      {
        tsconfig: {
          isolatedModules: true,
          allowJs: true,
          module: "commonjs",
          rootDir: ".",
          esModuleInterop: true,
        },
      },
    ],
  },
  // The Temporal polyfill comes only as ES modules.
  transformIgnorePatterns: ["/node_modules/(?!temporal-)"],
  setupFilesAfterEnv: ["<rootDir>/test/support/setup.ts"],
  testTimeout: 120_000,
  // Jest would leave one of two cores idle.
  maxWorkers: "100%",
  collectCoverageFrom: ["src/**/*.ts", "!src/apps/{playground,repl}/**"],
  coverageProvider: "v8",
};
