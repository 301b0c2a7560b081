import { QUEUE_NAMES } from '../../contracts/queues.ts';
import type { Health } from './health.ts';
import type { Reading, Sample } from './readings.ts';

/** What is not known has no sample. */
function sampleOf(value: number | null | undefined): Sample[] {
  return typeof value === 'number' ? [{ value }] : [];
}

export function healthReadings({ databaseFault, queueFault, workforce }: Health): Reading[] {
  return [
    {
      name: 'database_writable',
      help: '1 when Postgres committed a write from this process.',
      samples: sampleOf(databaseFault ? 0 : 1),
    },
    {
      name: 'queue_writable',
      help: '1 when the queue took a write from this process.',
      samples: sampleOf(queueFault ? 0 : 1),
    },
    {
      name: 'workers_live',
      help: 'Workers that are taking jobs.',
      samples: sampleOf(workforce?.live),
    },
    {
      name: 'queue_served',
      help: '1 when a worker is taking jobs from this queue.',
      samples: workforce
        ? QUEUE_NAMES.map((queue) => ({
            queue,
            value: workforce.unservedQueues.includes(queue) ? 0 : 1,
          }))
        : [],
    },
    {
      name: 'last_job_taken_seconds',
      help: 'How long ago a worker last took a job. It also grows while there is no work.',
      samples: sampleOf(workforce?.secondsSinceJobTaken),
    },
  ];
}
