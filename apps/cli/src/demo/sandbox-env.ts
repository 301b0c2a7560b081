import { sandboxEnvironment } from '@fieldproof/sandbox/environment';
import type { Sandbox } from '@fieldproof/sandbox/sandbox';

/** The provider settings that point every SDK at the sandbox. */
export function sandboxEnv(sandbox: Sandbox): Record<string, string> {
  return sandboxEnvironment(sandbox.url);
}
