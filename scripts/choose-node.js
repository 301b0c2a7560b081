// Points node_modules/.bin/node, which every script runs, at the machine's Node 24 if it has one,
// and else at the copy from npm. It must load on Node 20. The shell that ran it may have
// remembered another `node`, hence the `hash -r` that follows it.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync, renameSync, symlinkSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findPackagedNode } from '../bin/packaged-node.js';

const MAJOR = 24;
const OLDEST_MINOR = 16;
const LINK = fileURLToPath(new URL('../node_modules/.bin/node', import.meta.url));

/**
 * @param {string} node
 * @returns {boolean}
 */
function isSuitable(node) {
  const { stdout } = spawnSync(node, ['--version']);
  const [, major, minor] = /^v(\d+)\.(\d+)/.exec(String(stdout)) ?? [];

  return Number(major) === MAJOR && Number(minor) >= OLDEST_MINOR;
}

const installed = (process.env['PATH'] ?? '')
  .split(delimiter)
  .filter((folder) => isAbsolute(folder) && !folder.includes('node_modules'))
  .map((folder) => join(folder, 'node'))
  .find(isSuitable);

const chosen = installed ?? findPackagedNode();

if (chosen && !(existsSync(LINK) && realpathSync(LINK) === realpathSync(chosen))) {
  // In one step, since another script may be starting.
  symlinkSync(chosen, `${LINK}.${process.pid}`);
  renameSync(`${LINK}.${process.pid}`, LINK);
}
