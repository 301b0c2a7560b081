// What the routes under /demo answer. They exist only with `--demo`, and may change at any time.
import type { Role } from './people.ts';

export interface DemoPerson {
  email: string;
  role: Role;
}

export interface DemoPhone {
  /** The last text, WhatsApp message or call. */
  lastText: { channel: 'sms' | 'whatsapp' | 'voice'; text: string; receivedAt: string } | null;
  /** Null where the store has none. */
  authenticatorCode: string | null;
}
