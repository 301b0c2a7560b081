import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { FunctionComponent } from 'preact';
import { useLoad } from '../api/use-resource.ts';
import { appConfig } from '../shell/session.ts';
import { useShared } from '../shell/state.ts';
import type * as Demo from './demo.ts';

export interface AtStore {
  store: Retailer;
}

/** Nothing, unless the server is a demo. Only a demo serves the script that fills it. */
function slot<Props extends object>(
  pick: (demo: typeof Demo) => FunctionComponent<Props>,
): FunctionComponent<Props> {
  return (props) => {
    const isDemo = useShared(appConfig)?.demo;
    const { data } = useLoad(isDemo ? 'demo' : null, () => import('./demo.ts'));
    const Filling = data && pick(data);

    return Filling ? <Filling {...props} /> : null;
  };
}

export const DemoPeople = slot<object>((demo) => demo.People);
export const DemoStand = slot<AtStore>((demo) => demo.Stand);
export const DemoPhone = slot<AtStore>((demo) => demo.ShopkeeperPhone);
export const DemoScan = slot<{ url: string }>((demo) => demo.Scan);
