import { mock, test } from 'node:test';
import * as library from 'awaitpoint';
import * as testing from 'awaitpoint/testing';
import cases from './cases.cjs';

const timers = {
  fake: () => mock.timers.enable({ apis: ['setTimeout'] }),
  advance: ms => mock.timers.tick(ms),
  real: () => mock.timers.reset(),
};
cases({ test, library, testing, url: process.env.API_URL, timers });
