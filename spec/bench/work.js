export const HEADER = { 'x-token': 'bench-token' };
export const QUERY = { fields: 'all' };
export const NEW_USER = { name: 'Ada Lovelace', roles: ['admin', 'author'], bio: 'x'.repeat(200) };
export const BIG_COUNT = 10_000;

const hasId = (reply, id) => reply.id === id && reply.tags.length === 14;

export const WORK = {
  // The goals rest on this one, and the same client's speed differs by a tenth from one process to the next.
  'get-32': { title: '1 KB GET, 32 in flight', call: 'get', inFlight: 32, isRight: hasId, launches: 5 },
  'get-1': { title: '1 KB GET, 1 in flight', call: 'get', inFlight: 1, isRight: hasId },
  post: { title: 'JSON POST, 32 in flight', call: 'post', inFlight: 32, isRight: hasId },
  big: {
    title: '10 MB GET, 1 in flight',
    call: 'big',
    inFlight: 1,
    isRight: list => list.length === BIG_COUNT && hasId(list.at(-1), BIG_COUNT - 1),
  },
};
