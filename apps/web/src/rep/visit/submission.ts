import { checkAnswers } from '@fieldproof/shared/contracts/answers';
import type { Answers, VisitForm } from '@fieldproof/shared/contracts/forms';
import { MAX_PHOTOS_PER_VISIT } from '@fieldproof/shared/contracts/photo-proof';
import type { NewVisit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import { photoAnswers } from '../../questions/answers.ts';
import { CODE_LENGTH, type Draft, type Terms, withoutCode } from './draft.ts';

function proofOf(
  { method, code, verificationId, photos = [] }: Draft,
  { closedShop }: Terms,
): NewVisit['proof'] {
  if (method === 'unproved') return undefined;
  if (method === 'authenticator') return { type: method, code };
  if (method === 'sms') return verificationId ? { type: method, verificationId, code } : undefined;

  return photos.length > 0 && (method === 'photo' || closedShop === 'photo')
    ? { type: 'photo' }
    : undefined;
}

export function needsPhoto(
  { method, photos = [], skipsPhoto }: Draft,
  { closedShop }: Terms,
): boolean {
  return (
    photos.length === 0 &&
    (method === 'photo' || (method === 'none' && closedShop === 'photo' && !skipsPhoto))
  );
}

/** Photos that may still be taken, once each photo question has its own. */
export function roomForPhotos({ photos = [] }: Draft, { form }: Terms): number {
  return (
    MAX_PHOTOS_PER_VISIT -
    photos.length -
    form.questions.filter(({ type }) => type === 'photo').length
  );
}

function photosAndAnswersOf(
  draft: Draft,
  { questions, version }: VisitForm,
): Pick<NewVisit, 'photos' | 'answers' | 'formVersion'> | null {
  // The form may have changed under a saved draft.
  const asked = Object.entries(draft.answers ?? {}).filter(([key]) =>
    questions.some((question) => question.key === key),
  );
  const answered = { ...draft, answers: Object.fromEntries(asked) };
  const photos = [...new Set([...(draft.photos ?? []), ...photoAnswers(questions, answered)])];
  const checked = checkAnswers(questions, { ...answered, photos });

  if ('fault' in checked) return null;

  return {
    ...(photos.length > 0 && { photos: photos.map((sha256) => ({ sha256 })) }),
    ...(questions.length > 0 && { formVersion: version, answers: checked.answers }),
  };
}

/** The visit to send, or what the rep must still do. */
export function toSubmission(draft: Draft, retailerId: string, terms: Terms): NewVisit | string {
  const { id, capturedAt, fix, shopOpen, orderPlaced, nextVisitDate, check } = draft;
  const extras = photosAndAnswersOf(draft, terms.form);

  if (needsPhoto(draft, terms)) return t('Take a photo of the shop first.');
  if (!capturedAt)
    return t('Type the store’s {codeLength}-digit code first.', { codeLength: CODE_LENGTH });
  if (check && check.result !== 'valid') return t('That code was not accepted. Type a valid one.');
  if (!fix) return t('Your location has not been found yet.');
  if (shopOpen === undefined) return t('Say whether the shop is open.');
  if (orderPlaced === undefined) return t('Say whether an order was placed.');
  if (!orderPlaced && !nextVisitDate) return t('Choose the date of the next visit.');
  if (!extras) return t('Mend the answers that are marked above.');

  const productsRequired = draft.productsRequired.trim() || undefined;

  return {
    id,
    retailerId,
    capturedAt,
    location: fix,
    betterLocation: draft.betterFix,
    arrival: draft.arrival,
    departure: draft.departure,
    proof: proofOf(draft, terms),
    shopOpen,
    orderPlaced,
    notes: draft.notes?.trim() || undefined,
    ...(orderPlaced ? {} : { productsRequired, nextVisitDate }),
    ...extras,
  };
}

/** Reopens a refused visit with all that was typed, but for a code that was the reason. */
export function fromSubmission(submission: NewVisit, refusalCode: string): Draft {
  const { id, proof, capturedAt, location, shopOpen, orderPlaced } = submission;
  const answers = (submission.answers ?? {}) as Answers;

  const draft: Draft = {
    id: refusalCode === 'visit_id_conflict' ? crypto.randomUUID() : id,
    method: proof?.type === 'photo' && !shopOpen ? 'none' : (proof?.type ?? 'none'),
    verificationId: proof?.verificationId ?? undefined,
    code: proof?.code ?? '',
    capturedAt,
    fix: location,
    betterFix: submission.betterLocation ?? undefined,
    // A stay whose end is unknown must not run on until the correction.
    arrival: (submission.departure && submission.arrival) ?? undefined,
    departure: submission.departure ?? undefined,
    shopOpen,
    orderPlaced,
    productsRequired: submission.productsRequired ?? '',
    nextVisitDate: submission.nextVisitDate ?? '',
    notes: submission.notes ?? '',
    photos: submission.photos
      ?.map(({ sha256 }) => sha256)
      .filter((each) => !Object.values(answers).includes(each)),
    answers,
  };

  if (refusalCode === 'code_invalid') return withoutCode(draft);
  if (!/^(code|captured)_/.test(refusalCode)) return draft;

  return {
    ...withoutCode(draft),
    method: proof?.type === 'authenticator' ? proof.type : 'sms',
    verificationId: undefined,
  };
}
