/**
 * The error for an optional dependency that did not load. Keep its `import()` directly within the `try`: that is how
 * bundlers know that they may go on without the package.
 */
export function missingPackage(name: string, purpose: string, cause: unknown): Error {
  return new Error(
    `${purpose} needs the optional package ${name}, which did not load; run: npm install ${name}`,
    {
      cause,
    },
  );
}
