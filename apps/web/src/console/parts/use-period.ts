import { useQuery } from '../../shell/router.tsx';
import { addDays } from '../../ui/format.ts';
import { useToday } from './viewer.ts';

interface Period {
  /** What applies while the address names no days. */
  period: { from: string; to: string };
  /** The address's filters over that. */
  query: Record<string, string>;
}

export function usePeriod(days = 30): Period {
  const [filters] = useQuery();
  const today = useToday();
  const to = filters['to'] ?? '';
  const period = { from: addDays(Date.parse(to) ? to : today, 1 - days), to: today };

  return { period, query: { ...period, ...filters } };
}
