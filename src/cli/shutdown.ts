const LONGEST_SHUTDOWN_MS = 30_000;

/**
 * Resolves on the first SIGINT or SIGTERM. Work that then takes too long is abandoned: it is all in transactions,
 * and resumes at the next start.
 */
export const askedToStop = (): Promise<void> =>
  new Promise((resolve) => {
    // Every signal is caught, since Ctrl-C under npm arrives twice: from the terminal, and passed on by npm.
    const stop = (): void => {
      setTimeout(() => process.exit(1), LONGEST_SHUTDOWN_MS).unref();
      resolve();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });
