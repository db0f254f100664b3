export const HEADER = { 'x-token': 'bench-token' };
export const QUERY = { fields: 'all' };
export const NEW_USER = { name: 'Ada Lovelace', roles: ['admin', 'author'], bio: 'x'.repeat(200) };
export const BIG_COUNT = 10_000;
export const TOKEN = 'bench-bearer';

/** The server keeps a compressed reply for each id. */
export const ID_COUNT = 1000;

const hasId = (reply, id) => reply.id === id && reply.tags.length === 14;
const GET = { call: 'get', inFlight: 32, isRight: hasId };

/** `server` names one of server.js's, and with `token` each client adds one in its own way. */
export const WORK = {
  // The same client's speed differs by a tenth from one process to the next, so the headline figures have several launches.
  'get-32': { ...GET, title: '1 KB GET, 32 in flight', launches: 3 },
  all: {
    ...GET,
    title: '1 KB GET with HTTPS, gzip and a token, 32 in flight',
    server: 'secure',
    token: true,
    launches: 3,
  },
  'get-1': { ...GET, title: '1 KB GET, 1 in flight', inFlight: 1 },
  post: { ...GET, title: 'JSON POST, 32 in flight', call: 'post' },
  big: {
    title: '10 MB GET, 1 in flight',
    call: 'big',
    inFlight: 1,
    isRight: list => list.length === BIG_COUNT && hasId(list.at(-1), BIG_COUNT - 1),
  },
};

/** For features.js, which compares the library with itself. */
export const FEATURES = {
  bare: GET,
  baseline: { ...GET, build: process.env.BASELINE },
  control: { ...GET, build: process.env.BASELINE },
  gzip: { ...GET, server: 'gzip' },
  plugins: { ...GET, token: true, limited: true },
  cached: { ...GET, server: 'fresh', cached: true },
};
