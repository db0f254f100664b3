import { jest, test } from '@jest/globals';
import * as library from 'awaitpoint';
import * as testing from 'awaitpoint/testing';
import cases from './cases.cjs';

const timers = { fake: jest.useFakeTimers, advance: jest.advanceTimersByTimeAsync, real: jest.useRealTimers };
cases({ test, library, testing, url: process.env.API_URL, timers });
