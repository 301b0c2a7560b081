import { refuse } from '@fieldproof/shared/base/kernel/result';
import { changeSettings, readSettings } from '@fieldproof/shared/base/settings/settings';
import { Settings, SettingsPatch } from '@fieldproof/shared/contracts/settings';
import { ADMINS, EVERYONE } from '@fieldproof/shared/org/access/roles';
import { refusalOfPinTemplates } from '@fieldproof/shared/proof/codes/infobip-limits';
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
      config: { access: ADMINS },
      schema: { tags, summary: 'Change them', body: SettingsPatch, response: { 200: Settings } },
    },
    async ({ body }) => {
      const refusal = refusalOfPinTemplates(deps.sms, body.templates);

      return unwrap(refusal ? refuse(refusal) : await changeSettings(deps, body));
    },
  );
};
