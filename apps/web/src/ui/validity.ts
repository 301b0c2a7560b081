import { locale, t } from '@fieldproof/shared/contracts/words';
import { formatDate } from './format.ts';

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

function limitInWords({ type }: HTMLInputElement, limit: string): string {
  if (type === 'number') return Number(limit).toLocaleString(locale());

  return type === 'date' ? formatDate(limit) : limit.replace('T', ' ');
}

function inputFault(input: HTMLInputElement): string {
  const { validity, type, min, max, minLength, maxLength } = input;
  const isNumber = type === 'number';

  if (validity.typeMismatch) {
    return type === 'email'
      ? t('Type an email address, such as name@example.com.')
      : t('Type a full web address, starting with https://.');
  }

  if (validity.rangeUnderflow) {
    const limit = { min: limitInWords(input, min) };

    return isNumber ? t('At least {min}.', limit) : t('Choose {min} or later.', limit);
  }

  if (validity.rangeOverflow) {
    const limit = { max: limitInWords(input, max) };

    return isNumber ? t('At most {max}.', limit) : t('Choose {max} or earlier.', limit);
  }

  if (validity.stepMismatch && isNumber && !input.step) return t('Type a whole number.');
  if (validity.tooShort) return t('Too short. The least is {minLength}.', { minLength });
  if (validity.tooLong) return t('Too long. The most is {maxLength}.', { maxLength });

  return t('This is not in the expected form.');
}

/** What is wrong with a control's value. The browser's own words follow its language, not the person's. */
export function faultOf(control: Control): string | undefined {
  const { valid, customError, badInput } = control.validity;

  if (valid || !control.willValidate) return undefined;
  if (customError) return control.validationMessage;
  if (badInput)
    return control.type === 'number'
      ? t('Type a number, with no thousands marks.')
      : t('This is not complete.');
  if (!control.value.trim()) return t('This needs an answer.');

  return inputFault(control as HTMLInputElement);
}
