import type { Setup } from '@fieldproof/shared/contracts/set-up';
import { t } from '@fieldproof/shared/contracts/words';
import './set-up.css';
import type { VNode } from 'preact';
import { type Resource, useResource } from '../../api/use-resource.ts';
import { Card } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { SETTINGS } from '../settings/section.ts';
import { PhotoStep } from './photo-step.tsx';
import { AddressStep, CountryStep, TimeZoneStep } from './site-steps.tsx';
import { CodesStep, FirstVisitStep, PeopleStep, SignedInStep, StoresStep } from './team-steps.tsx';
import { TilesStep } from './tiles-step.tsx';

/** Other people finish some steps, by signing in or enrolling. */
const REFRESH_MS = 30_000;

export function useSetup(isWanted = true): Resource<Setup> {
  return useResource<Setup>(isWanted ? '/v1/setup' : null, undefined, REFRESH_MS);
}

export function Checklist({ resource }: { resource: Resource<Setup> }): VNode {
  return (
    <Loaded resource={resource}>
      {(setup) => {
        const steps = [...setup.steps, ...setup.optionalSteps];
        const done = steps.filter((step) => step.done);
        const props = { setup, onChange: resource.reload };

        return (
          <Card
            flush
            title={t('{done} of {total} steps done', { done: done.length, total: steps.length })}
          >
            <ol class="checklist">
              <TimeZoneStep {...props} />
              <CountryStep {...props} />
              <AddressStep {...props} />
              <TilesStep {...props} />
              <StoresStep {...props} />
              <PeopleStep {...props} />
              <SignedInStep {...props} />
              <CodesStep {...props} /> <PhotoStep {...props} />
              <FirstVisitStep {...props} />
            </ol>
          </Card>
        );
      }}
    </Loaded>
  );
}

export function SetupPage(): VNode {
  return (
    <TabbedPage section={SETTINGS}>
      <Checklist resource={useSetup()} />
    </TabbedPage>
  );
}
