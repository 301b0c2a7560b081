import type { StorePost } from '@fieldproof/shared/contracts/retailer-fields';
import { t } from '@fieldproof/shared/contracts/words';

export const POST_WORDS: Record<StorePost, { name: string; ofStore: string; next: string }> = {
  rep: { name: t('Rep'), ofStore: t('The store’s rep'), next: t('New rep') },
  manager: { name: t('Manager'), ofStore: t('The store’s manager'), next: t('New manager') },
};
