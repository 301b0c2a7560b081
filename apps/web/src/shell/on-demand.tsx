import { t } from '@fieldproof/shared/contracts/words';
import type { FunctionComponent } from 'preact';
import { useLoad } from '../api/use-resource.ts';
import { Button } from '../ui/button.tsx';
import { Empty, Loading } from '../ui/states.tsx';

/** A component whose script is fetched when it is first shown. */
export function onDemand<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  let Fetched: FunctionComponent<Props> | undefined;

  return (props) => {
    const { error } = useLoad(Fetched ? null : 'script', async () => {
      Fetched = await load();
    });

    if (Fetched) return <Fetched {...props} />;
    if (!error) return <Loading />;

    // A browser remembers a failed import until the page is loaded again.
    return (
      <Empty icon="offline" title={t('This part could not be loaded')}>
        <p>{t('It needs a connection the first time, and after an update.')}</p>
        <Button onClick={() => location.reload()}>{t('Reload')}</Button>
      </Empty>
    );
  };
}
