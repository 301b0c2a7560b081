import { indexBy, unique } from '@fieldproof/shared/base/kernel/lists';
import type { Ledger } from '../ledger.ts';
import { countBy, type Finding, unless } from './finding.ts';
import type { Observation } from './observe.ts';

const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/;

export function storedOnce({ accepted }: Ledger, { visits }: Observation): Finding {
  const stored = countBy(visits, ({ id }) => id);
  const acknowledged = countBy(accepted, ({ visit }) => visit.id);
  const ids = unique([...accepted.map(({ visit }) => visit), ...visits].map(({ id }) => id));

  return {
    claim: 'Every acknowledged visit is stored once, and no other',
    measured: `${accepted.length} visits`,
    problems: ids.flatMap((id) =>
      unless(
        stored(id) === 1 && acknowledged(id) === 1,
        `Visit ${id}: ${acknowledged(id)} acknowledged, ${stored(id)} stored`,
      ),
    ),
  };
}

export function remindedOnce({ accepted }: Ledger, seen: Observation): Finding {
  const notified = countBy(seen.notifications, ({ visitId }) => visitId);
  const texted = countBy(seen.texts, ({ text }) => UUID.exec(text)?.[0]);

  return {
    claim: 'Every visit without an order is reminded once',
    measured: `${seen.notifications.length} reminders`,
    problems: accepted.flatMap(({ visit: { id, orderPlaced, productsRequired } }) => {
      const counts = [notified(id), texted(productsRequired ?? id)];

      return unless(
        counts.every((count) => count === (orderPlaced ? 0 : 1)),
        `Visit ${id}: ${counts[0]} notifications, ${counts[1]} texts`,
      );
    }),
  };
}

export function pushedUnderOneId({ accepted }: Ledger, seen: Observation): Finding {
  const pushesByVisit = Map.groupBy(seen.pushes, ({ visitId }) => visitId);
  const deliveries = indexBy(seen.deliveries, ({ id }) => id);
  const visitIds = unique([...accepted.map(({ visit }) => visit.id), ...pushesByVisit.keys()]);
  const acknowledged = countBy(accepted, ({ visit }) => visit.id);

  return {
    claim: 'Every visit is pushed under one id',
    measured: `${seen.pushes.length - pushesByVisit.size} repeats`,
    problems: visitIds.flatMap((visitId) => {
      const ids = unique(pushesByVisit.get(visitId)?.map(({ id }) => id) ?? []);
      const status = deliveries.get(ids[0] ?? '')?.status;

      if (!acknowledged(visitId)) return `Visit ${visitId} was pushed but never acknowledged`;
      if (ids.length !== 1) return `Visit ${visitId} was pushed under ${ids.length} ids`;

      return unless(status === 'delivered', `The push of visit ${visitId} is ${status}`);
    }),
  };
}

export function codesUsedOnce({ accepted, refused }: Ledger, { visits }: Observation): Finding {
  const stored = countBy(visits, ({ id }) => id);
  const claimsByCode = Map.groupBy([...accepted, ...refused], ({ codeKey }) => codeKey);

  return {
    claim: 'No code proves two visits',
    measured: `${refused.length} second uses refused`,
    problems: [...claimsByCode].flatMap(([codeKey, claims]) => {
      const proved = claims.filter(({ visit }) => stored(visit.id) > 0).length;

      return unless(proved === 1, `Code ${codeKey} proved ${proved} visits`);
    }),
  };
}

/** A flag that a later visit brings to light has a record of its own. */
export function evidenceWhole({ accepted }: Ledger, { evidence }: Observation): Finding {
  const claim = 'The evidence log is intact, with one record a visit';
  if (!evidence.isIntact) return { claim, problems: [evidence.fault.message] };

  const { flagChanges } = evidence.tally;
  const records = evidence.records - flagChanges;

  return {
    claim,
    measured: `and ${flagChanges} of flags`,
    problems: unless(
      records === accepted.length,
      `${records} records for ${accepted.length} visits`,
    ),
  };
}
