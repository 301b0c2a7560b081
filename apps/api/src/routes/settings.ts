import { refuse } from '@fieldproof/shared/base/kernel/result';
import { changeSettings, readSettings } from '@fieldproof/shared/base/settings/settings';
import { Language } from '@fieldproof/shared/contracts/primitives';
import { Settings, SettingsPatch } from '@fieldproof/shared/contracts/settings';
import { TemplatesInUse, TemplateSize } from '@fieldproof/shared/contracts/templates';
import {
  listTemplates,
  measureTemplate,
} from '@fieldproof/shared/messaging/messages/template-sizes';
import { ADMINS, EVERYONE } from '@fieldproof/shared/org/access/roles';
import { refusalOfPinTemplates } from '@fieldproof/shared/proof/codes/infobip-limits';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Settings'];

export const settingsRoutes: Routes = (app, deps) => {
  app.get(
    '/v1/settings',
    {
      config: { access: EVERYONE },
      schema: { tags, summary: 'Read the organisation’s rules', response: { 200: Settings } },
    },
    async () => readSettings(deps.db),
  );

  app.patch(
    '/v1/settings',
    {
      config: { access: ADMINS, bearsOnPlans: true },
      schema: { tags, summary: 'Change them', body: SettingsPatch, response: { 200: Settings } },
    },
    async ({ body }) => {
      const refusal = refusalOfPinTemplates(deps.sms, body);

      return unwrap(refusal ? refuse(refusal) : await changeSettings(deps, body));
    },
  );

  app.get(
    '/v1/templates',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'The text of each kind that a reader of one language is sent',
        querystring: Type.Object({ language: Type.Optional(Language) }),
        response: { 200: TemplatesInUse },
      },
    },
    async ({ query }) => listTemplates(deps, query.language),
  );

  app.get(
    '/v1/templates/size',
    {
      config: { access: ADMINS },
      schema: {
        tags,
        summary: 'Count the segments of a template before saving it',
        querystring: Type.Object({
          text: Type.Optional(Type.String({ maxLength: 500 })),
          language: Type.Optional(Language),
        }),
        response: { 200: TemplateSize },
      },
    },
    async ({ query }) => measureTemplate(deps, query.text ?? '', query.language ?? 'en'),
  );
};
