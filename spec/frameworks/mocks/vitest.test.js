// @vitest-environment happy-dom
import { test, vi } from 'vitest';
import * as library from 'awaitpoint';
import * as testing from 'awaitpoint/testing';
import cases from './cases.cjs';

const timers = { fake: vi.useFakeTimers, advance: vi.advanceTimersByTimeAsync, real: vi.useRealTimers };
cases({ test, library, testing, url: process.env.API_URL, timers });
