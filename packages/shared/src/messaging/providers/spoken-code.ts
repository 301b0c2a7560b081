/** Each provider's name for a language, and the words before the digits and before their repeat. */
type VoiceRow = [infobip: string, vonage: string, opening: string, again: string];

const ENGLISH: VoiceRow = ['en', 'en-US', 'Your code is', 'Once more'];

/** Languages that both providers speak. A tag with a region comes before its bare language. */
const VOICES = new Map<string, VoiceRow>([
  ['ar', ['ar', 'ar', 'رمزك هو', 'مرة أخرى']],
  ['bn', ['bn', 'bn-IN', 'আপনার কোড হল', 'আবার বলছি']],
  ['de', ['de', 'de-DE', 'Ihr Code lautet', 'Noch einmal']],
  ['es', ['es', 'es-ES', 'Su código es', 'Otra vez']],
  ['es-MX', ['es-mx', 'es-MX', 'Su código es', 'Otra vez']],
  ['fil', ['fil-ph', 'fil-PH', 'Ang iyong code ay', 'Uulitin ko']],
  ['fr', ['fr', 'fr-FR', 'Votre code est', 'Je répète']],
  ['hi', ['hi', 'hi-IN', 'आपका कोड है', 'एक बार फिर']],
  ['id', ['id', 'id-ID', 'Kode Anda adalah', 'Sekali lagi']],
  ['it', ['it', 'it-IT', 'Il suo codice è', 'Ripeto']],
  ['ja', ['ja', 'ja-JP', 'コードをお伝えします', '繰り返します']],
  ['ko', ['ko', 'ko-KR', '인증 번호입니다', '다시 한 번']],
  ['ms', ['ms', 'ms-MY', 'Kod anda ialah', 'Sekali lagi']],
  ['nl', ['nl', 'nl-NL', 'Uw code is', 'Nog een keer']],
  ['pl', ['pl', 'pl-PL', 'Twój kod to', 'Powtarzam']],
  ['pt', ['pt-br', 'pt-BR', 'O seu código é', 'Repetindo']],
  ['pt-PT', ['pt-pt', 'pt-PT', 'O seu código é', 'Repito']],
  ['ru', ['ru', 'ru-RU', 'Ваш код', 'Повторяю']],
  ['ta', ['ta', 'ta-IN', 'உங்கள் குறியீடு', 'மீண்டும் ஒருமுறை']],
  ['te', ['te', 'te-IN', 'మీ కోడ్', 'మరోసారి']],
  ['th', ['th', 'th-TH', 'รหัสของคุณคือ', 'อีกครั้ง']],
  ['tr', ['tr', 'tr-TR', 'Kodunuz', 'Tekrar ediyorum']],
  ['vi', ['vi', 'vi-VN', 'Mã của bạn là', 'Xin nhắc lại']],
  ['zh', ['zh-cn', 'cmn-CN', '您的验证码是', '重复一遍']],
  ['zh-TW', ['zh-tw', 'cmn-TW', '您的驗證碼是', '重複一次']],
]);

/** Meta approves a template for each language, so an operator is asked for only these. */
const WHATSAPP_LANGUAGES = new Map([
  ['es', 'es'],
  ['hi', 'hi'],
  ['id', 'id'],
  ['pt', 'pt_BR'],
]);

function partsOf(tag: string): { language: string; region: string } {
  const [language = '', ...rest] = tag.split('-');
  const region = rest.find((part) => part.length === 2) ?? '';

  return { language: language.toLowerCase(), region: region.toUpperCase() };
}

function rowOf(tag: string): VoiceRow {
  const { language, region } = partsOf(tag);

  return VOICES.get(`${language}-${region}`) ?? VOICES.get(language) ?? ENGLISH;
}

/** What each provider, and WhatsApp, calls the language of this tag. English where they lack it. */
export function voiceOf(tag: string): { infobip: string; vonage: string; whatsApp: string } {
  const [infobip, vonage] = rowOf(tag);

  return { infobip, vonage, whatsApp: WHATSAPP_LANGUAGES.get(partsOf(tag).language) ?? 'en' };
}

/** What a call says, with `digits` as they are to be read. */
export function scriptOf(tag: string, digits: string): string {
  const [, , opening, again] = rowOf(tag);

  return `${opening}: ${digits}. ${again}: ${digits}.`;
}
