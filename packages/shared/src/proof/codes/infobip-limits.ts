import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import type { SettingsPatch } from '../../contracts/settings.ts';
import type { Sms } from '../../messaging/providers/sms.ts';

/** Infobip's 2FA templates take shorter DLT ids than its texts do. */
const MAX_DLT_ID_LENGTH = 30;

/** Says now, to the admin, what Infobip would otherwise say to the first rep who asks for a code. */
export function refusalOfPinTemplates(
  { otpEngine }: Sms,
  { templates = {}, templatesByLanguage = {} }: SettingsPatch,
): Refusal | null {
  if (otpEngine !== 'infobip') return null;

  const translations = Object.entries(templatesByLanguage).map(
    ([language, patch]) => [`templatesByLanguage.${language}`, patch] as const,
  );

  for (const [path, patch] of [['templates', templates] as const, ...translations]) {
    for (const kind of ['storeCode', 'phoneCode', 'signInCode'] as const) {
      for (const name of ['dltEntityId', 'dltTemplateId'] as const) {
        if ((patch[kind]?.[name] ?? '').length <= MAX_DLT_ID_LENGTH) continue;

        const field = `${path}.${kind}.${name}`;

        return refusalFor('invalid_request.dlt_id_too_long', { field, limit: MAX_DLT_ID_LENGTH });
      }
    }
  }

  return null;
}
