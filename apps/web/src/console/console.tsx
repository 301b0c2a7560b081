import { may } from '@fieldproof/shared/org/access/permissions';
import type { VNode } from 'preact';
import { mayAdminister, type Viewer } from '../shell/access.ts';
import { Routes, type RouteTable } from '../shell/router.tsx';
import './parts/charts.css';
import './parts/parts.css';
import './parts/table.css';
import { useUser } from '../shell/session.ts';
import { AuditLog } from './audit/audit-log.tsx';
import { EvidenceDownload } from './audit/evidence-download.tsx';
import { FormBuilder } from './forms/form-builder.tsx';
import { ImportPage } from './imports/import-page.tsx';
import { CostReportPage } from './messages/cost-report.tsx';
import { MessageList } from './messages/message-list.tsx';
import { OptOutList } from './messages/opt-out-list.tsx';
import { ProviderList } from './messages/provider-list.tsx';
import { ReplyList } from './messages/reply-list.tsx';
import { Home } from './overview/home.tsx';
import { EntryParts } from './parts/entry-parts.tsx';
import { PeopleList } from './people/people-list.tsx';
import { PersonPage } from './people/person-page.tsx';
import { RegionList } from './people/region-list.tsx';
import { DaysOffPage } from './plans/days-off-page.tsx';
import { UnplannedPage } from './plans/unplanned-page.tsx';
import { WeekPage } from './plans/week-page.tsx';
import { ProposalPage } from './proposals/proposal-page.tsx';
import { ProposalQueue } from './proposals/proposal-queue.tsx';
import { ActivityReportPage } from './reports/activity-report.tsx';
import { AnswerReportPage } from './reports/answer-report.tsx';
import { FlagReportPage } from './reports/flag-report.tsx';
import { FollowUpReport } from './reports/follow-up-report.tsx';
import { PlanReportPage } from './reports/plan-report.tsx';
import { SpotCheckReportPage } from './reports/spot-check-report.tsx';
import { UnvisitedReport } from './reports/unvisited-report.tsx';
import { WrongPinReport } from './reports/wrong-pin-report.tsx';
import { StoreList } from './retailers/store-list.tsx';
import { NewStorePage, StorePage } from './retailers/store-page.tsx';
import { DayPage } from './review/day-page.tsx';
import { ReviewQueue } from './review/review-queue.tsx';
import { SetupPage } from './set-up/checklist.tsx';
import { RulesPage } from './settings/rules-page.tsx';
import { TemplateList } from './settings/template-list.tsx';
import { RouteList } from './tracks/route-list.tsx';
import { RoutePage } from './tracks/route-page.tsx';
import { AttemptList } from './visits/attempt-list.tsx';
import { AttemptPage } from './visits/attempt-page.tsx';
import { VisitList } from './visits/visit-list.tsx';
import { VisitPage } from './visits/visit-page.tsx';
import { DeliveryList } from './webhooks/delivery-list.tsx';
import { EndpointList } from './webhooks/endpoint-list.tsx';

const MANAGER_SCREENS: RouteTable = {
  '/console': () => <Home />,
  '/console/visits': () => <VisitList />,
  '/console/visits/:id': (id) => <VisitPage id={id} />,
  '/console/review': () => <ReviewQueue />,
  '/console/review/proposals': () => <ProposalQueue />,
  '/console/review/proposals/:id': (id) => <ProposalPage id={id} />,
  '/console/review/:id': (id) => <DayPage id={id} />,
  '/console/attempts': () => <AttemptList />,
  '/console/attempts/:id': (id) => <AttemptPage id={id} />,
  '/console/routes': () => <RouteList />,
  '/console/routes/:id': (id) => <RoutePage id={id} />,
  '/console/plans': () => <WeekPage />,
  '/console/plans/days-off': () => <DaysOffPage />,
  '/console/plans/unplanned': () => <UnplannedPage />,
  '/console/reports': () => <ActivityReportPage />,
  '/console/reports/plan': () => <PlanReportPage />,
  '/console/reports/answers': () => <AnswerReportPage />,
  '/console/reports/spot-checks': () => <SpotCheckReportPage />,
  '/console/reports/flags': () => <FlagReportPage />,
  '/console/reports/follow-ups': () => <FollowUpReport />,
  '/console/reports/unvisited': () => <UnvisitedReport />,
  '/console/reports/wrong-pins': () => <WrongPinReport />,
  '/console/stores': () => <StoreList />,
  '/console/stores/:id': (id) => <StorePage id={id} />,
  '/console/import': () => <ImportPage />,
};

const SUPPORT_SCREENS: RouteTable = {
  ...MANAGER_SCREENS,
  '/console/people': () => <PeopleList />,
  '/console/people/regions': () => <RegionList />,
  '/console/people/:id': (id) => <PersonPage id={id} />,
  '/console/messages': () => <MessageList />,
  '/console/messages/replies': () => <ReplyList />,
  '/console/messages/opt-outs': () => <OptOutList />,
  '/console/messages/cost': () => <CostReportPage />,
  '/console/messages/providers': () => <ProviderList />,
  '/console/pushes': () => <EndpointList />,
  '/console/pushes/deliveries': () => <DeliveryList />,
  '/console/settings': () => <RulesPage />,
  '/console/settings/questions': () => <FormBuilder />,
  '/console/settings/set-up': () => <SetupPage />,
  '/console/settings/texts': () => <TemplateList />,
  '/console/audit': () => <AuditLog />,
  '/console/audit/evidence': () => <EvidenceDownload />,
};

const ADMIN_SCREENS: RouteTable = {
  '/console/stores/new': () => <NewStorePage />,
  ...SUPPORT_SCREENS,
};

function screensFor(viewer: Viewer): RouteTable {
  if (mayAdminister(viewer)) return ADMIN_SCREENS;

  return may(viewer, 'readEverything') ? SUPPORT_SCREENS : MANAGER_SCREENS;
}

/** The screens of managers, support and admins. The API, not this table, guards the data. */
export function Console(): VNode {
  return (
    <>
      <EntryParts />
      <Routes table={screensFor(useUser())} />
    </>
  );
}
