// Apart from the schemas, so that the web app loads none.

export const CHANNELS = ['sms', 'whatsapp', 'voice'] as const;

export type Channel = (typeof CHANNELS)[number];

/** Of the channels in use, those that reach this kind of number, in their order. */
export function channelsSuiting(
  channels: readonly Channel[],
  phoneType: string | null | undefined,
): Channel[] {
  return channels.filter((channel) => channel === 'voice' || phoneType !== 'landline');
}
