import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { Settings } from '@fieldproof/shared/contracts/settings';
import type { VNode } from 'preact';
import { appConfig } from '../../shell/session.ts';
import { CodeField } from '../../ui/code-field.tsx';
import { Choice } from '../../ui/form.tsx';
import type { Method } from './draft.ts';
import { type CodeProps, SmsCode } from './sms-code.tsx';
import { Step } from './step.tsx';

const WORDS: Record<Method, string> = {
  sms: 'Text message',
  authenticator: 'Authenticator',
  none: 'Shop closed',
};

export function canText(store: Retailer): boolean {
  return Boolean(store.phone && appConfig.get()?.smsAvailable);
}

function methodsAt(store: Retailer, settings: Settings): Method[] {
  return [
    ...(canText(store) ? (['sms'] as const) : []),
    'authenticator',
    ...(settings.closedShopNeedsCode ? [] : (['none'] as const)),
  ];
}

interface CodeStepProps extends CodeProps {
  settings: Settings;
  onMethod: (method: Method) => void;
}

export function CodeStep({ settings, onMethod, ...props }: CodeStepProps): VNode {
  const methods = methodsAt(props.store, settings);
  const { method, code, check, capturedAt } = props.draft;
  const isDone = method === 'sms' ? check?.result === 'valid' : Boolean(capturedAt);

  return (
    <Step number={2} title="Store code" isDone={isDone}>
      {methods.some((name) => name !== method) && (
        <Choice
          label="Where the code comes from"
          hideLabel
          options={methods.map((name) => [name, WORDS[name]] as const)}
          value={method}
          onChange={onMethod}
        />
      )}
      {method === 'sms' && <SmsCode {...props} />}
      {method === 'authenticator' && (
        <CodeField
          label="Code from the store’s authenticator"
          hint={
            props.store.hasAuthenticator
              ? 'Needs no signal. It is checked when the visit is sent.'
              : 'This store has no authenticator yet. Its manager can set one up.'
          }
          value={code}
          onChange={props.onType}
        />
      )}
      {method === 'none' && <small>A closed shop needs no code. Your manager will see that.</small>}
    </Step>
  );
}
