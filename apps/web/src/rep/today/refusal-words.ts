import type { StoredRefusal } from '@fieldproof/shared/contracts/catalogue/stored-refusals';
import type { Problem } from '@fieldproof/shared/contracts/primitives';
import type { Attempt } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import { useLoad } from '../../api/use-resource.ts';
import { loadConsoleWords } from '../../language/follow.ts';
import { spoken } from '../../language/start.ts';
import { formatMeters } from '../../ui/format.ts';

function outsideWords({ params }: Problem): string {
  const radiusMeters = params?.['radiusMeters'];

  return radiusMeters
    ? t('You were outside the store’s {radius} radius.', {
        radius: formatMeters(Number(radiusMeters)),
      })
    : t('You were outside the store’s boundary.');
}

/** The API's own words for a wrong clock, place or id are meant for integrators. */
export function refusalWords(problem: Problem): string {
  const said = problem.message ?? problem.detail;

  if (problem.reason === 'code_required.no_proof') return t('It has no code from the store.');

  switch (problem.code) {
    case 'outside_geofence':
      return outsideWords(problem);
    case 'visit_id_conflict':
      return t('This visit was already logged from another tab.');
    case 'captured_in_future':
      return t('Its time lies in the future. Set this phone’s date and time to automatic.');
    case 'captured_too_long_ago':
      return `${said} ${t('Was the clock wrong? Set this phone’s date and time to automatic.')}`;
    default:
      return said;
  }
}

/** Worded here only for another language than English, whose catalogue of refusals is then fetched. */
export function useAttemptWords(attempt: Attempt | undefined): string {
  const isWanted = attempt?.refusalReason && spoken.tag !== 'en';

  const { data } = useLoad(isWanted ? attempt.id : null, async () => {
    await loadConsoleWords();

    const { storedRefusalInWords } =
      await import('@fieldproof/shared/contracts/catalogue/stored-refusals');

    return storedRefusalInWords({
      reason: attempt?.refusalReason,
      params: attempt?.refusalParams,
    } as StoredRefusal);
  });

  return data ?? attempt?.refusalDetail ?? '';
}
