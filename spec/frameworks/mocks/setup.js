/* global afterAll, afterEach */
import { mock } from 'awaitpoint/testing';

export const server = mock();

afterEach(() => {
  const failures = server.failures();
  server.reset();
  if (failures.length) throw failures[0];
});
afterAll(() => server.restore());
