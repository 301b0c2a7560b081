import { sandboxEnvironment, vonageApplicationEnvironment } from '@fieldproof/sandbox/environment';
import type { Sandbox } from '@fieldproof/sandbox/sandbox';

/** The provider settings that point every SDK at the sandbox. */
export function sandboxEnv(sandbox: Sandbox): Record<string, string> {
  return sandboxEnvironment(sandbox.url);
}

/** The same, with every channel switched on at both providers. */
export function everyChannelEnv(sandbox: Sandbox): Record<string, string> {
  return {
    ...sandboxEnv(sandbox),
    ...vonageApplicationEnvironment(),
    CODE_CHANNELS: 'sms,whatsapp,voice',
  };
}
