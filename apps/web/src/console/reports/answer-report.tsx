import { labelIn } from '@fieldproof/shared/contracts/answers';
import type { EverAsked, Question } from '@fieldproof/shared/contracts/forms';
import type { AnswerReport, AnswerRow } from '@fieldproof/shared/contracts/reports';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useResource } from '../../api/use-resource.ts';
import { answerInWords } from '../../questions/answers.ts';
import { useLanguage } from '../../shell/session.ts';
import { Card, Facts } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { PeriodReport } from './period-report.tsx';

function QuestionCard({ rows, asked }: { rows: AnswerRow[]; asked: Question[] }): VNode | null {
  const language = useLanguage();
  const [first] = rows;
  if (!first) return null;

  const question = asked.find(({ key }) => key === first.key);
  const total = rows.reduce((sum, row) => sum + row.answers, 0);
  const rounded = (value: number | null): string =>
    (value ?? 0).toLocaleString(locale(), { maximumFractionDigits: 2 });

  const wordsOf = (option: string): string =>
    question
      ? answerInWords(question, question.type === 'yes_no' ? option === 'true' : option, language)
      : option;

  return (
    <Card title={question ? labelIn(question.label, language) : first.label}>
      {rows.map(({ option, answers, sum, mean }) =>
        option === null ? (
          <Facts
            key=""
            facts={{
              [t('Total')]: rounded(sum),
              [t('Average')]: rounded(mean),
              [t('Answers')]: answers.toLocaleString(locale()),
            }}
          />
        ) : (
          <label key={option} class="share">
            <span>{wordsOf(option)}</span>
            <strong>{answers.toLocaleString(locale())}</strong>
            <progress max={total} value={answers} />
          </label>
        ),
      )}
    </Card>
  );
}

export function AnswerReportPage(): VNode {
  const asked = useResource<EverAsked>('/v1/form/questions').data?.data ?? [];

  return (
    <PeriodReport<AnswerReport>
      path="/v1/reports/answers"
      about={t('The company’s own questions, without rejected visits.')}
    >
      {({ data }) =>
        data.length === 0 ? (
          <Card>
            <Empty icon="list" title={t('No numbers or choices were given in these days')} />
          </Card>
        ) : (
          <div class="columns">
            {[...new Set(data.map(({ key }) => key))].map((key) => (
              <QuestionCard key={key} asked={asked} rows={data.filter((row) => row.key === key)} />
            ))}
          </div>
        )
      }
    </PeriodReport>
  );
}
