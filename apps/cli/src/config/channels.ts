import { unique } from '@fieldproof/shared/base/kernel/lists';
import { type Channel, CHANNELS } from '@fieldproof/shared/contracts/channels';
import type { SmsConfig, WhatsAppConfig } from '@fieldproof/shared/messaging/providers/config';
import { EnvReader } from './env.ts';

/** Without its plus, as both providers want it. */
export function readOwnNumber(read: EnvReader, name: string): string | null {
  return read.parsed(
    name,
    'a number with its country code',
    (text) => /^\+?(\d{5,15})$/.exec(text.replaceAll(' ', ''))?.[1] ?? null,
  );
}

export function readWhatsApp(read: EnvReader, senderName: string): WhatsAppConfig | null {
  const sender = readOwnNumber(read, senderName);
  const template = read.text('WHATSAPP_CODE_TEMPLATE');

  return sender && template ? { sender, template } : null;
}

export function readCodeChannels(
  read: EnvReader,
  { providers, otpEngine }: Pick<SmsConfig, 'providers' | 'otpEngine'>,
): Channel[] {
  const given = unique(read.list('CODE_CHANNELS').map((name) => name.toLowerCase()));
  const channels = given.flatMap((name) => CHANNELS.filter((known) => known === name));
  const isOurs = otpEngine === 'local';

  if (channels.length < given.length)
    read.mistakes.push('CODE_CHANNELS may list sms, whatsapp and voice.');

  if (isOurs && channels.includes('whatsapp') && !providers.some(({ whatsApp }) => whatsApp)) {
    read.mistakes.push(
      'whatsapp in CODE_CHANNELS needs WHATSAPP_CODE_TEMPLATE, and INFOBIP_WHATSAPP_SENDER or VONAGE_WHATSAPP_FROM.',
    );
  }

  if (isOurs && channels.includes('voice') && !providers.some(({ voiceFrom }) => voiceFrom)) {
    read.mistakes.push('voice in CODE_CHANNELS needs INFOBIP_VOICE_FROM or VONAGE_VOICE_FROM.');
  }

  if (!isOurs && channels.join() === 'whatsapp')
    read.mistakes.push('OTP_ENGINE=infobip has no WhatsApp. Add sms or voice to CODE_CHANNELS.');

  return channels.length > 0 ? channels : ['sms'];
}
