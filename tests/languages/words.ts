import { inLanguage } from '@fieldproof/shared/base/kernel/languages';
import { t } from '@fieldproof/shared/contracts/words';

export function said(language: string, english: string, values?: Parameters<typeof t>[1]): string {
  return inLanguage(language, () => t(english, values));
}
