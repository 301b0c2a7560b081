import { SegmentedMessage } from 'sms-segments-calculator';
import type { Encoding } from '../../contracts/messages.ts';

/** Most texts are short and plain, and the full count is slow enough to show in a bulk send. */
const ONE_PLAIN_SEGMENT = /^[\n -Z_a-z]{0,160}$/;

export interface SmsSize {
  encoding: Encoding;
  /** Each is billed. */
  segments: number;
}

export function measureSms(text: string): SmsSize {
  if (ONE_PLAIN_SEGMENT.test(text)) return { encoding: 'gsm7', segments: 1 };

  const { encodingName, segmentsCount } = new SegmentedMessage(text);

  return { encoding: encodingName === 'GSM-7' ? 'gsm7' : 'ucs2', segments: segmentsCount };
}
