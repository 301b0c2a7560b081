export const APIS = ['infobip', 'vonage-messages', 'vonage-sms'] as const;
export type Api = (typeof APIS)[number];

export type Channel = 'sms' | 'whatsapp' | 'voice';

export const PROVIDERS = ['infobip', 'vonage'] as const;
export type Provider = (typeof PROVIDERS)[number];

/**
 * - `error`: a 500. `throttle`: too many requests. `no-credit`: a fault of the account.
 * - `reject`: the number is refused. `undeliverable`: taken, then reported as failed.
 * - `late-no-credit`: taken, and then a report says that the account has no credit.
 * - `hang` and `reset`: the text goes out, and the answer never comes. `swallow`: neither does.
 */
export const FAULTS = [
  'error',
  'throttle',
  'no-credit',
  'late-no-credit',
  'reject',
  'undeliverable',
  'hang',
  'reset',
  'swallow',
] as const;
export type Fault = (typeof FAULTS)[number];

export type Fate = 'pending' | 'delivered' | 'failed' | 'no-credit';

const FATES: Partial<Record<Fault, Fate>> = {
  undeliverable: 'failed',
  'late-no-credit': 'no-credit',
};

/** A text, a WhatsApp message or a call that a provider took. Its fate says if it arrived. */
export interface ReceivedText {
  /** Vonage's calls count as `vonage-messages`, whose application and signature they share. */
  api: Api;
  channel: Channel;
  /** The id under which the provider knows it. */
  id: string;
  /** The sender's own reference, echoed in reports. */
  reference?: string | undefined;
  /** E.164. */
  to: string;
  from: string;
  /** What the phone shows, or what the call says. */
  text: string;
  language?: string | undefined;
  /** The name of the WhatsApp template. */
  template?: string | undefined;
  validitySeconds?: number | undefined;
  dlt?: { entityId?: string | undefined; templateId?: string | undefined } | undefined;
  reportUrl?: string | undefined;
  fate: Fate;
  receivedAt: Date;
}

export type Submission = Omit<ReceivedText, 'fate' | 'receivedAt'>;

/** The pretend mobile network that both providers hand their texts to. */
export interface Network {
  texts: ReceivedText[];
  now(): Date;
  carry(submission: Submission, fault?: Fault): void;
  setFault(provider: Provider, fault: Fault | null, times?: number): void;
  /** The fault for this send, if any. Each call uses up one of its times. */
  takeFault(provider: Provider): Fault | undefined;
}

export function createNetwork(now: () => Date, onText: (text: ReceivedText) => void): Network {
  const texts: ReceivedText[] = [];
  const faults = new Map<Provider, { fault: Fault; timesLeft: number }>();

  return {
    texts,
    now,

    carry(submission, fault) {
      if (fault === 'swallow') return;

      const fate = (fault && FATES[fault]) ?? 'delivered';
      const text: ReceivedText = { ...submission, fate, receivedAt: now() };

      texts.push(text);
      onText(text);
    },

    setFault(provider, fault, times = Infinity) {
      if (fault) faults.set(provider, { fault, timesLeft: times });
      else faults.delete(provider);
    },

    takeFault(provider) {
      const planned = faults.get(provider);
      if (!planned || planned.timesLeft <= 0) return undefined;

      planned.timesLeft -= 1;
      return planned.fault;
    },
  };
}
