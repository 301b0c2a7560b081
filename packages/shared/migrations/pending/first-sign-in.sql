-- A session that has ended left no row, so a person's work also shows that they have signed in.
UPDATE "users" SET "first_signed_in_at" = "earliest"."at"
FROM (
  SELECT "user_id", min("at") AS "at" FROM (
    SELECT "user_id", "created_at" AS "at" FROM "tokens" WHERE "kind" = 'session'
    UNION ALL SELECT "rep_id", "received_at" FROM "visits"
    UNION ALL SELECT "actor_id", "at" FROM "audit_log"
  ) "signs" GROUP BY "user_id"
) "earliest"
WHERE "users"."id" = "earliest"."user_id";
