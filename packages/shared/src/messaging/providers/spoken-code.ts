interface Voice {
  infobip: string;
  vonage: string;
  whatsApp: string;
  opening: string;
  again: string;
}

const ENGLISH: Voice = {
  infobip: 'en',
  vonage: 'en-US',
  whatsApp: 'en',
  opening: 'Your code is',
  again: 'Once more',
};

/** By the first part of a language tag, with each provider's name for that language. */
const VOICES: Partial<Record<string, Voice>> = {
  en: ENGLISH,
  es: {
    infobip: 'es',
    vonage: 'es-ES',
    whatsApp: 'es',
    opening: 'Su código es',
    again: 'Otra vez',
  },
  pt: {
    infobip: 'pt-br',
    vonage: 'pt-BR',
    whatsApp: 'pt_BR',
    opening: 'O seu código é',
    again: 'Repetindo',
  },
  id: {
    infobip: 'id',
    vonage: 'id-ID',
    whatsApp: 'id',
    opening: 'Kode Anda adalah',
    again: 'Sekali lagi',
  },
  hi: {
    infobip: 'hi',
    vonage: 'hi-IN',
    whatsApp: 'hi',
    opening: 'आपका कोड है',
    again: 'एक बार फिर',
  },
};

export function voiceOf(language: string): Voice {
  return VOICES[language.split('-')[0]?.toLowerCase() ?? ''] ?? ENGLISH;
}

/** What a call says, with `digits` as they are to be read. */
export function scriptOf(language: string, digits: string): string {
  const { opening, again } = voiceOf(language);

  return `${opening}: ${digits}. ${again}: ${digits}.`;
}
