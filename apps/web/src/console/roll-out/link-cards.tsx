import type { RollOutLink } from '@fieldproof/shared/contracts/roll-outs';
import { t } from '@fieldproof/shared/contracts/words';
import { render, type VNode } from 'preact';
import { formatDateTime } from '../../ui/format.ts';
import { QrCode } from '../../ui/qr-code.tsx';

interface LinkCardsProps {
  links: RollOutLink[];
  advice: string;
}

export function LinkCards({ links, advice }: LinkCardsProps): VNode {
  return (
    <ul class="link-cards">
      {links.map(({ name, code, address, repName, url = '', expiresAt = '' }) => (
        <li key={url}>
          <strong dir="auto">{name}</strong>
          {code && <span dir="ltr">{code}</span>}
          {address && <span dir="auto">{address}</span>}
          {repName && <span>{t('Rep: {repName}', { repName })}</span>}
          <QrCode text={url} label={t('QR code of the link for {name}', { name })} />
          <span>
            {advice}{' '}
            {t('It works once, until {expiresAt}.', { expiresAt: formatDateTime(expiresAt) })}
          </span>
          <code>{url}</code>
        </li>
      ))}
    </ul>
  );
}

/** While the sheet is in the page, it is all that a printer sees. */
export function printCards(props: LinkCardsProps): void {
  const sheet = document.createElement('div');

  sheet.className = 'card-sheet';
  render(<LinkCards {...props} />, sheet);
  document.querySelector('.card-sheet')?.remove();
  document.body.append(sheet);

  window.addEventListener('afterprint', () => sheet.remove(), { once: true });
  window.print();
}
