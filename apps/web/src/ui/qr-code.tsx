import { onDemand } from '../shell/on-demand.tsx';

/** What it shows has just come from the server, so its encoder can come from there too. */
export const QrCode = onDemand(async () => (await import('./qr-drawing.tsx')).QrDrawing);
