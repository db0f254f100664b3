import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from '@jest/globals';
import { makeCertificates } from './certificates.js';
import { listen } from './server.js';

export const folder = mkdtempSync(join(tmpdir(), 'awaitpoint-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const CERTIFICATES = makeCertificates(folder);

export async function serveSecurely(handle, options = {}, host = '127.0.0.1') {
  const server = createServer({ ...CERTIFICATES.server, ca: CERTIFICATES.ca, ...options }, handle);
  const counts = { connections: 0 };
  server.on('connection', () => counts.connections++);
  return { url: (await listen(server, host)).replace('http:', 'https:'), counts };
}
