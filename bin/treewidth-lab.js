#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { main } from '../lib/cli.js';

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error) => process.exit(error.code === 'EPIPE' ? 0 : 1));
process.exitCode = await main(process.argv.slice(2), fileURLToPath(new URL('../dist', import.meta.url)));
