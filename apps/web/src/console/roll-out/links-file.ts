import { CSV_BYTE_ORDER_MARK, guardCell } from '@fieldproof/shared/contracts/csv-guard';
import type { RollOutLink } from '@fieldproof/shared/contracts/roll-outs';

const COLUMNS = ['name', 'code', 'phone', 'url', 'expiresAt'] as const;
const STORE_COLUMNS = [...COLUMNS, 'address', 'repName'] as const;

const quoted = (text: string): string => `"${guardCell(text).replaceAll('"', '""')}"`;

/** Written here, since asking the API again would end the links that are on the cards. */
export function saveLinks(fileName: string, links: RollOutLink[]): void {
  const columns = links.some(({ address, repName }) => address ?? repName)
    ? STORE_COLUMNS
    : COLUMNS;
  const rows = links.map((link) => columns.map((column) => quoted(link[column] ?? '')));
  const lines = [columns, ...rows].map((cells) => `${cells.join(',')}\r\n`);
  const anchor = document.createElement('a');

  anchor.href = URL.createObjectURL(
    new Blob([CSV_BYTE_ORDER_MARK, ...lines], { type: 'text/csv' }),
  );
  anchor.download = fileName;
  anchor.click();
  URL.revokeObjectURL(anchor.href);
}
