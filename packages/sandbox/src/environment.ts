import { credentials, vonageKeyPair } from './credentials.ts';
import { WHATSAPP_SENDER, WHATSAPP_TEMPLATE } from './whatsapp.ts';

/** In a range kept for fiction. */
const CALLER_NUMBER = '447700900102';

/** The settings that point Fieldproof at a sandbox. Both of Vonage's hosts are among them. */
export function sandboxEnvironment(url: string): Record<string, string> {
  const { infobip, vonage } = credentials;

  return {
    SMS_PROVIDERS: 'infobip,vonage',
    WHATSAPP_CODE_TEMPLATE: WHATSAPP_TEMPLATE,
    INFOBIP_BASE_URL: url,
    INFOBIP_EXCHANGE_URL: url,
    INFOBIP_API_KEY: infobip.apiKey,
    INFOBIP_CLIENT_ID: infobip.clientId,
    INFOBIP_CLIENT_SECRET: infobip.clientSecret,
    INFOBIP_WEBHOOK_SECRET: infobip.webhookSecret,
    INFOBIP_SENDER: 'Fieldproof',
    INFOBIP_WHATSAPP_SENDER: WHATSAPP_SENDER,
    INFOBIP_VOICE_FROM: CALLER_NUMBER,
    VONAGE_API_HOST: url,
    VONAGE_REST_HOST: url,
    VONAGE_API_KEY: vonage.apiKey,
    VONAGE_API_SECRET: vonage.apiSecret,
    VONAGE_SIGNATURE_SECRET: vonage.signatureSecret,
    VONAGE_FROM: 'Fieldproof',
    VONAGE_WHATSAPP_FROM: WHATSAPP_SENDER,
  };
}

/** Add these to sign in to Vonage as an application, with a JWT. Its calls need them. */
export function vonageApplicationEnvironment(): Record<string, string> {
  return {
    VONAGE_APPLICATION_ID: credentials.vonage.applicationId,
    VONAGE_PRIVATE_KEY: vonageKeyPair().privateKey,
    VONAGE_VOICE_FROM: CALLER_NUMBER,
  };
}
