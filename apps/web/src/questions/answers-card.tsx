import { answerTo, labelIn } from '@fieldproof/shared/contracts/answers';
import type { Answers, VisitForm } from '@fieldproof/shared/contracts/forms';
import type { Attempt, NewVisit, Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useResource } from '../api/use-resource.ts';
import { hashesOf, PhotoStrip } from '../photos/photo-strip.tsx';
import { knownForm, useLanguage } from '../shell/session.ts';
import { ErrorNotice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { answerInWords } from './answers.ts';

/** A visit's photos, and its answers under the words of the form that it was made with. */
export function AnswersCard({ logged }: { logged: NewVisit | Visit | Attempt }): VNode | null {
  const language = useLanguage();
  const answers = (logged.answers ?? {}) as Answers;
  const hasAnswers = Object.keys(answers).length > 0;
  const known = knownForm.get();
  const isKnown = known.version === logged.formVersion;
  const fetched = useResource<VisitForm>(hasAnswers && !isKnown ? '/v1/form' : null, {
    version: logged.formVersion,
  });
  const questions = (isKnown ? known : fetched.data)?.questions ?? [];
  const photos = hashesOf(logged).filter((sha256) => !Object.values(answers).includes(sha256));

  if (!hasAnswers && photos.length === 0) return null;

  const title = photos.length > 0 ? t('Photos and answers') : t('Answers');

  return (
    <Card title={hasAnswers ? title : t('Photos')}>
      <PhotoStrip photos={photos} />
      <ErrorNotice error={fetched.error} />
      <dl class="facts">
        {questions.map((question) => {
          const answer = answerTo(answers, question.key);

          return (
            answer !== undefined && (
              <div key={question.key}>
                <dt>
                  <bdi>{labelIn(question.label, language)}</bdi>
                </dt>
                <dd>
                  {question.type === 'photo' ? (
                    <PhotoStrip photos={[String(answer)]} />
                  ) : (
                    <bdi>{answerInWords(question, answer, language)}</bdi>
                  )}
                </dd>
              </div>
            )
          );
        })}
      </dl>
    </Card>
  );
}
