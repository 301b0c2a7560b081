import type { Routes } from './app.ts';
import { regionRoutes } from './routes/areas.ts';
import { auditRoutes } from './routes/audit.ts';
import { bullBoardRoutes } from './routes/bull-board.ts';
import { verificationRoutes } from './routes/codes.ts';
import { enrolmentPageRoutes } from './routes/enrolment-page.ts';
import { enrolmentRoutes } from './routes/enrolment.ts';
import { evidenceRoutes } from './routes/evidence.ts';
import { flagRoutes } from './routes/flags.ts';
import { followUpRoutes } from './routes/follow-ups.ts';
import { formRoutes } from './routes/forms.ts';
import { handoverRoutes } from './routes/handover.ts';
import { healthRoutes } from './routes/health.ts';
import { importRoutes } from './routes/imports.ts';
import { messageEventRoutes } from './routes/message-events.ts';
import { messageRoutes } from './routes/messages.ts';
import { metricsRoutes } from './routes/metrics.ts';
import { userRoutes } from './routes/people.ts';
import { photoRoutes } from './routes/photos.ts';
import { planRuleRoutes } from './routes/plan-rules.ts';
import { planRoutes } from './routes/plans.ts';
import { privacyRoutes } from './routes/privacy.ts';
import { proposalRoutes } from './routes/proposals.ts';
import { providerWebhookRoutes } from './routes/provider-webhooks.ts';
import { providerRoutes } from './routes/providers.ts';
import { replyRoutes } from './routes/replies.ts';
import { reportRoutes } from './routes/reports.ts';
import { retailerRoutes } from './routes/retailers.ts';
import { reviewRoutes } from './routes/reviews.ts';
import { enrolmentLinkRoutes, invitationRoutes } from './routes/roll-outs.ts';
import { sessionRoutes } from './routes/sessions.ts';
import { setupRoutes } from './routes/set-up.ts';
import { settingsRoutes } from './routes/settings.ts';
import { shopPageRoutes } from './routes/shop-page.ts';
import { signInCodeRoutes } from './routes/sign-in-codes.ts';
import { spotCheckPageRoutes } from './routes/spot-check-page.ts';
import { tokenRoutes } from './routes/tokens.ts';
import { trackerAppRoutes, trackerUrlRoutes } from './routes/trackers.ts';
import { trackRoutes } from './routes/tracks.ts';
import { visitIntakeRoutes } from './routes/visit-intake.ts';
import { visitRoutes } from './routes/visits.ts';
import { webAppRoutes } from './routes/web-app.ts';
import { webPushRoutes } from './routes/web-push.ts';
import { deliveryRoutes } from './routes/webhook-deliveries.ts';
import { endpointRoutes } from './routes/webhook-endpoints.ts';

export const ALL_ROUTES: Routes[] = [
  sessionRoutes,
  signInCodeRoutes,
  userRoutes,
  tokenRoutes,
  invitationRoutes,
  handoverRoutes,
  regionRoutes,
  settingsRoutes,
  setupRoutes,
  visitIntakeRoutes,
  visitRoutes,
  photoRoutes,
  formRoutes,
  spotCheckPageRoutes,
  planRuleRoutes,
  planRoutes,
  followUpRoutes,

  retailerRoutes,
  enrolmentRoutes,
  enrolmentLinkRoutes,
  enrolmentPageRoutes,
  shopPageRoutes,
  importRoutes,
  proposalRoutes,

  trackRoutes,
  trackerUrlRoutes,
  trackerAppRoutes,
  flagRoutes,
  reviewRoutes,
  reportRoutes,

  endpointRoutes,
  deliveryRoutes,
  evidenceRoutes,
  privacyRoutes,

  verificationRoutes,
  messageRoutes,
  messageEventRoutes,
  replyRoutes,
  providerRoutes,
  providerWebhookRoutes,

  webAppRoutes,
  webPushRoutes,
  healthRoutes,
  auditRoutes,
  metricsRoutes,
  bullBoardRoutes,
];
