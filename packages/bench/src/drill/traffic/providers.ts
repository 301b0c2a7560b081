import { PROVIDERS, type ReceivedText } from '@fieldproof/sandbox/network';
import type { Site } from '../site.ts';

/** The providers' side of the traffic: their delivery reports, and the lack of them. */
export interface Providers {
  /** Both take texts and never answer, until `work` is done. `taken` gives those texts. */
  whileHanging<Value>(work: (taken: () => ReceivedText[]) => Promise<Value>): Promise<Value>;
  /** The texts since the last call, but for those whose answer hung. */
  collectAwaitingDeliveryReport(): ReceivedText[];
  /** Vonage sends their delivery reports at last. Infobip never does: only its log tells. */
  collectLate(): ReceivedText[];
  /** Delivers the delivery report until it is acknowledged. */
  postDeliveryReport(text: ReceivedText): Promise<void>;
}

export function createProviders({ sandbox, client }: Site): Providers {
  const late: ReceivedText[] = [];
  const awaitingDeliveryReport: ReceivedText[] = [];
  let sorted = 0;
  let isHanging = false;

  function sortNewTexts(): void {
    const texts = sandbox.texts.slice(sorted);
    sorted += texts.length;

    if (isHanging) late.push(...texts.filter(({ api }) => api !== 'infobip'));
    else awaitingDeliveryReport.push(...texts);
  }

  function setHanging(hangs: boolean): void {
    sortNewTexts();
    isHanging = hangs;
    for (const provider of PROVIDERS) sandbox.setFault(provider, hangs ? 'hang' : null);
  }

  return {
    async whileHanging(work) {
      const earlier = sandbox.texts.length;
      setHanging(true);

      try {
        return await work(() => sandbox.texts.slice(earlier));
      } finally {
        setHanging(false);
      }
    },

    collectAwaitingDeliveryReport() {
      sortNewTexts();

      return awaitingDeliveryReport.splice(0);
    },

    collectLate: () => late.splice(0),

    async postDeliveryReport(text) {
      const { url, ...request } = await sandbox.reportOf(text);

      await client.read({ ...request, path: url.replace(/^https?:\/\/[^/]+/, '') });
    },
  };
}
