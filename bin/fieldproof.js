#!/usr/bin/env node
// The packaged command. It must load on Node 20, so this folder is plain JavaScript.
import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { findPackagedNode } from './packaged-node.js';

const NEEDED_MAJOR = 24;

/**
 * @param {string} node
 * @returns {void}
 */
function rerunUnder(node) {
  // Without the flag it would replace itself to get it, and lose its channel to us.
  const args = ['--max-semi-space-size=16', ...process.argv.slice(1)];

  // Detached, or Ctrl-C would reach it twice: from the terminal, and through us.
  const child = spawn(node, args, {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    detached: true,
  });

  process.on('SIGINT', () => child.kill('SIGINT'));
  process.on('SIGTERM', () => child.kill('SIGTERM'));
  process.on('SIGHUP', () => child.kill('SIGTERM'));

  child.on('exit', (code, signal) => {
    process.exit(signal ? 128 + constants.signals[signal] : code);
  });
}

if (Number.parseInt(process.versions.node) >= NEEDED_MAJOR) {
  // The channel closes when the process that started us is killed outright.
  process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel?.unref();

  await import('../dist/main.js');
} else {
  const node = findPackagedNode();

  if (node) {
    rerunUnder(node);
  } else {
    process.stderr.write(
      `Fieldproof needs Node ${NEEDED_MAJOR}. Install that, or install Fieldproof with its optional dependencies.\n`,
    );
    process.exitCode = 1;
  }
}
