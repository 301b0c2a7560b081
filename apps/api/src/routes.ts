import type { Routes } from './app.ts';
import { bullBoardRoutes } from './routes/bull-board.ts';
import { deliveryRoutes } from './routes/deliveries.ts';
import { endpointRoutes } from './routes/endpoints.ts';
import { evidenceRoutes } from './routes/evidence.ts';
import { healthRoutes } from './routes/health.ts';
import { regionRoutes } from './routes/regions.ts';
import { sessionRoutes } from './routes/sessions.ts';
import { settingsRoutes } from './routes/settings.ts';
import { userRoutes } from './routes/users.ts';

export const ALL_ROUTES: Routes[] = [
  sessionRoutes,
  userRoutes,
  regionRoutes,
  settingsRoutes,

  endpointRoutes,
  deliveryRoutes,
  evidenceRoutes,

  healthRoutes,
  bullBoardRoutes,
];
