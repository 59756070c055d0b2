import { Button, Group, NativeSelect, Radio, Text } from '@mantine/core';
import { HEADER_WITHIN_ROWS, type Grid } from '@parapet/model/resources/spreadsheets/grid';
import { IGNORED, withColumnReadAs } from '@parapet/model/resources/spreadsheets/map-columns';
import type { Choices, Heading, Mapping } from '@parapet/model/resources/spreadsheets/map-columns';
import type { Question } from '@parapet/model/resources/spreadsheets/questions';
import type { ReactNode } from 'react';

import { countOf } from '../format.ts';
import { Notice } from '../notice.tsx';
import { describeLines, withRestIgnored } from './import-state.ts';
import classes from './spreadsheets.module.css';

interface Props {
  headings: readonly Heading[];
  mapping: Mapping;
  questions: readonly Question[];
  choices: Choices;
  onChange(choices: Choices): void;
}

export function HeaderSelect({
  grid,
  mapping,
  choices,
  onChange,
}: Omit<Props, 'headings' | 'questions'> & { grid: Grid }): ReactNode {
  const rows = grid.rows.slice(0, HEADER_WITHIN_ROWS).map(({ line, cells }) => ({
    value: String(line),
    label: `Line ${line}: ${cells.filter(Boolean).join(', ').slice(0, 60)}`,
  }));
  return (
    <NativeSelect
      label="Header"
      data={[{ value: '0', label: 'None: every row is data' }, ...rows]}
      value={String(mapping.headerLine)}
      onChange={({ target }) => onChange({ ...choices, headerLine: Number(target.value) })}
    />
  );
}

/** In a file of many columns, it is below the fold. */
export function showOpenQuestion(): void {
  const open = `.${classes.frame} select[aria-invalid=true], .${classes.question}[data-open] input`;
  const field = document.querySelector<HTMLElement>(open);
  field?.scrollIntoView({ block: 'center' });
  field?.focus();
}

function QuestionField({ question, onAnswer }: { question: Question; onAnswer(answer: string): void }): ReactNode {
  const { text, lines, options, answer } = question;
  return (
    <div className={classes.question} data-open={answer === undefined || undefined}>
      <Radio.Group
        label={text}
        description={describeLines(lines)}
        inputWrapperOrder={['label', 'description', 'input']}
        value={answer ?? null}
        onChange={onAnswer}
      >
        <Group mt={8}>
          {Object.entries(options).map(([value, label]) => (
            <Radio key={value} value={value} label={label} />
          ))}
        </Group>
      </Radio.Group>
    </div>
  );
}

/** Each of the file's columns with what it is read as, and then whatever the rows leave open. */
export function MappingStep({ headings, mapping, questions, choices, onChange }: Props): ReactNode {
  const undecided = mapping.columns.filter(({ readAs }) => readAs === undefined).length;
  const targets = [
    { value: '', label: 'Choose…', disabled: true },
    { value: IGNORED, label: 'Ignore this column' },
    { group: 'Read as', items: headings.map(({ header }) => header) },
  ];

  return (
    <>
      <div className={classes.frame}>
        <table aria-label="Columns of the file">
          <thead>
            <tr>
              <th>Column</th>
              <th>Samples</th>
              <th style={{ width: 220 }}>Read as</th>
            </tr>
          </thead>
          <tbody>
            {mapping.columns.map(({ index, letter, title, samples, readAs }) => (
              <tr key={index}>
                <th scope="row">
                  <span className={classes.cell}>
                    <Text span c="dimmed" size="xs" display="inline-block" w={22}>
                      {letter}
                    </Text>
                    {title.slice(0, 100)}
                  </span>
                </th>
                <td>
                  {samples.map((sample) => (
                    <span key={sample} className={classes.sample}>
                      {sample.slice(0, 100)}
                    </span>
                  ))}
                </td>
                <td>
                  <NativeSelect
                    size="xs"
                    aria-label={`Read ${title || `column ${letter}`} as`}
                    data={targets}
                    value={readAs ?? ''}
                    error={readAs === undefined}
                    onChange={({ target }) => onChange(withColumnReadAs(choices, index, target.value))}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {undecided > 0 && (
        <Notice
          tone="warn"
          title={`Choose what to do with ${countOf(undecided, 'column')}`}
          action={
            <Button variant="default" onClick={() => onChange(withRestIgnored(choices, mapping))}>
              Ignore {undecided === 1 ? 'it' : 'them'}
            </Button>
          }
        >
          If a column holds ports, addresses or a state, ignoring it can allow more than the file says.
        </Notice>
      )}
      {questions.map((question) => (
        <QuestionField
          key={question.key}
          question={question}
          onAnswer={(answer) => onChange({ ...choices, answers: { ...choices.answers, [question.key]: answer } })}
        />
      ))}
    </>
  );
}
