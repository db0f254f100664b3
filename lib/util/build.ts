/**
 * False in the build for browsers, which leaves out what only a server meets:
 * Node.js streams, the `form-data` package, system error codes and zstd.
 */
export const FOR_SERVERS: boolean = true;

/** False in that build too. React Native gets the build for other runtimes, which mends what its URL classes get wrong. */
export const FOR_PHONES: boolean = true;
