#!/usr/bin/env node
import { main } from './generator/command.js';

process.exitCode = await main(process.argv.slice(2));
