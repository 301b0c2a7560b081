import { sandboxEnvironment } from '@fieldproof/sandbox/environment';
import type { Sandbox } from '@fieldproof/sandbox/sandbox';
import type { Env } from '../config/env.ts';

/** The provider settings that point every SDK at the sandbox. */
export function sandboxEnv(sandbox: Sandbox): Env {
  return sandboxEnvironment(sandbox.url);
}
