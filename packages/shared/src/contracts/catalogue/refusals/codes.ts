import { t } from '../../words.ts';
import { chained } from '../units.ts';
import type { Field, RefusalEntries } from './entry.ts';

interface GuessesLeft {
  attemptsRemaining: number;
}

interface Wait {
  waitMinutes: number;
}

/** Asking for a code, enrolling an authenticator, and proving something with either. */
export const CODE_REFUSALS = {
  'code_required.no_proof': {
    status: 422,
    says: () =>
      t('Give a proof: the authenticator’s code, or a texted code with its verificationId.'),
  },
  'code_required.check_online': {
    status: 422,
    says: () => t('Check this code online first, then send the visit.'),
  },
  'code_required.from_text': {
    status: 422,
    says: () => t('Give the code from the store’s text.'),
  },
  code_invalid: {
    status: 422,
    says: ({ attemptsRemaining }: GuessesLeft) =>
      t('That is not the store’s code. Tries left: {attemptsRemaining}.', { attemptsRemaining }),
  },
  'code_invalid.never_texted': {
    status: 422,
    says: (_guesses: GuessesLeft) =>
      t('You have had no such code texted to this store. Have a new one texted.'),
  },
  'code_invalid.no_authenticator': {
    status: 422,
    says: (_guesses: GuessesLeft) =>
      t(
        'This store has no authenticator. Show it its QR code to set one up, or have a code texted if it takes texts.',
      ),
  },
  'code_invalid.sign_in': {
    status: 401,
    says: () => t('That code is wrong, used or too old. Check the number, or ask for a new code.'),
  },
  code_expired: {
    status: 422,
    says: () => t('The code was not live at that time. Have a new one texted.'),
  },
  'code_locked.texted': {
    status: 422,
    says: (_guesses: GuessesLeft) => t('Too many wrong tries. Have a new code texted.'),
  },
  'code_locked.authenticator': {
    status: 422,
    says: (_guesses: GuessesLeft) =>
      t('Too many wrong codes at this store. Try again later, or have a code texted.'),
  },
  'code_used.texted': {
    status: 422,
    says: () => t('This code has proved a visit already. Have a new one texted to the store.'),
  },
  'code_used.authenticator': {
    status: 422,
    says: () => t('This code has proved a visit already. Ask for the next one.'),
  },
  channel_unavailable: {
    status: 422,
    says: ({ channels }: { channels: readonly string[] }) =>
      t('Codes go only by {channels} here. An operator can add to CODE_CHANNELS.', {
        channels: chained(channels, 'or'),
      }),
  },
  provider_unavailable: {
    status: 503,
    says: () =>
      t('Infobip holds this code and cannot be asked about it now. Check it again in a moment.'),
  },

  'invalid_request.code_without_recipient': {
    status: 400,
    says: ({ field }: Field) => t('{field} is required, or else `to`.', { field }),
  },
  'invalid_request.code_with_two_recipients': {
    status: 400,
    says: ({ field }: Field) =>
      t("{field} cannot go with retailerId: a store's code goes to its own phone.", { field }),
  },
  'forbidden.code_to_any_phone': {
    status: 403,
    says: () => t('Only an admin may text a code to any number. Give a retailerId.'),
  },
  'phone_required.code': {
    status: 422,
    says: () =>
      t(
        "This store has no phone. Use the code from the store's authenticator app, or propose a number for it.",
      ),
  },
  'too_many_codes.burst': {
    status: 429,
    says: ({
      codes,
      withinMinutes,
      waitMinutes,
    }: Wait & { codes: number; withinMinutes: number }) =>
      t(
        'This number has had {codes} codes in {withinMinutes} minutes. Ask again in {waitMinutes} min.',
        { codes, withinMinutes, waitMinutes },
      ),
  },
  'too_many_codes.phone': {
    status: 429,
    says: ({ waitMinutes }: Wait) =>
      t('This number has had all its codes for a day. Ask again in {waitMinutes} min.', {
        waitMinutes,
      }),
  },
  'too_many_codes.organisation': {
    status: 429,
    says: ({ waitMinutes }: Wait) =>
      t("The organisation's codes for a day are used up. Ask again in {waitMinutes} min.", {
        waitMinutes,
      }),
  },

  'phone_required.enrolment_link': {
    status: 422,
    says: () => t('This retailer has no phone to text. Add one, or enrol it by QR code.'),
  },
  already_enrolled: {
    status: 409,
    says: () => t('This store already has an authenticator. Ask the shopkeeper for its code.'),
  },
  'not_found.enrolment_link': {
    status: 404,
    says: () => t('This link no longer works. Ask your sales rep or the company for a new one.'),
  },
  too_many_links: {
    status: 429,
    says: () =>
      t('A link has just been sent to this store. Wait a few minutes before sending another.'),
  },
} satisfies RefusalEntries;
