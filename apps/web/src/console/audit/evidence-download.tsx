import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { LinkButton } from '../../ui/button.tsx';
import { CopyText } from '../../ui/copy-text.tsx';
import { Card } from '../../ui/page.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { AUDIT } from './section.ts';

export function EvidenceDownload(): VNode {
  return (
    <TabbedPage
      section={AUDIT}
      about={t(
        'Every visit and review is in a signed log that an auditor can check without this server.',
      )}
    >
      <div class="columns">
        <Card title={t('1. The log')}>
          <p>
            {t(
              'One line a record, with the fix, the fence and the rules as they were. It holds personal data.',
            )}
          </p>
          <div>
            <LinkButton variant="primary" icon="download" download="" href="/v1/evidence/export">
              {t('Download the evidence')}
            </LinkButton>
          </div>
        </Card>
        <Card title={t('2. The public key')}>
          <p>
            {t(
              'Give it to the auditor early. A key that comes with the log cannot show who wrote the log.',
            )}
          </p>
          <div>
            <LinkButton icon="download" download="evidence-key.pem" href="/v1/evidence/key">
              {t('Download the key')}
            </LinkButton>
          </div>
        </Card>
      </div>
      <Card title={t('3. The check')}>
        <p>{t('This names the first record that was changed, removed or reordered.')}</p>
        <CopyText text="fieldproof verify evidence.jsonl --public-key evidence-key.pem" />
      </Card>
    </TabbedPage>
  );
}
