CREATE TABLE "provider_rests" (
	"provider" text NOT NULL,
	"channel" text NOT NULL,
	"country" text NOT NULL,
	"ends_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "provider_rests_provider_channel_country_pk" PRIMARY KEY("provider","channel","country")
);
--> statement-breakpoint
ALTER TABLE "code_sends" ADD COLUMN "channel" text DEFAULT 'sms' NOT NULL;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "channel" text DEFAULT 'sms' NOT NULL;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "country" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "language" text;--> statement-breakpoint
ALTER TABLE "messages" ADD COLUMN "earlier_sends" jsonb;--> statement-breakpoint
ALTER TABLE "verifications" ADD COLUMN "channel" text DEFAULT 'sms' NOT NULL;--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "code_channel" text;--> statement-breakpoint
-- Phones go to the form that is dialled today. The records of what was sent and seen stay as they were.
CREATE FUNCTION current_phone(phone text) RETURNS text LANGUAGE sql IMMUTABLE RETURN CASE
  WHEN phone ~ '^[+]521[2-9][0-9]{9}$' THEN overlay(phone PLACING '' FROM 4 FOR 1)
  WHEN phone ~ '^[+]55[1-9]{2}[6-9][0-9]{7}$' THEN overlay(phone PLACING '9' FROM 6 FOR 0)
  WHEN phone ~ '^[+]229[2-9][0-9]{7}$' THEN overlay(phone PLACING '01' FROM 5 FOR 0)
  ELSE phone END;
--> statement-breakpoint
-- Argentina's two forms are one phone, though each is stored as it was given.
CREATE FUNCTION phone_key(phone text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN regexp_replace(current_phone(phone), '^[+]54(?=[1-3][0-9]{9}$)', '+549');
--> statement-breakpoint
-- Of twins the earliest stays, as the record of consent.
DELETE FROM opt_outs later USING opt_outs earlier
WHERE phone_key(later.phone) = phone_key(earlier.phone)
  AND (later.created_at, later.phone) > (earlier.created_at, earlier.phone);
--> statement-breakpoint
DELETE FROM vouched_phones later USING vouched_phones earlier
WHERE phone_key(later.phone) = phone_key(earlier.phone)
  AND (later.vouched_at, later.phone) > (earlier.vouched_at, earlier.phone);
--> statement-breakpoint
UPDATE opt_outs SET phone = current_phone(phone) WHERE phone <> current_phone(phone);
--> statement-breakpoint
UPDATE vouched_phones SET phone = current_phone(phone) WHERE phone <> current_phone(phone);
--> statement-breakpoint
UPDATE users SET phone = current_phone(phone) WHERE phone <> current_phone(phone);
--> statement-breakpoint
UPDATE proposals SET phone = current_phone(phone) WHERE phone <> current_phone(phone);
--> statement-breakpoint
UPDATE enrolment_links SET phone = current_phone(phone) WHERE phone <> current_phone(phone);
--> statement-breakpoint
UPDATE verifications SET phone = current_phone(phone) WHERE phone <> current_phone(phone);
--> statement-breakpoint
UPDATE messages SET phone = current_phone(phone) WHERE status = 'scheduled' AND phone <> current_phone(phone);
--> statement-breakpoint
-- A new revision takes the change to the feed, and `migrate` fills in the type again.
UPDATE retailers SET
  phone = current_phone(phone),
  rep_phone = current_phone(rep_phone),
  manager_phone = current_phone(manager_phone),
  phone_type = CASE WHEN phone = current_phone(phone) THEN phone_type END,
  revision = (SELECT max(revision) FROM retailers) + changed.position
FROM (
  SELECT id, row_number() OVER (ORDER BY revision) AS position FROM retailers
  WHERE phone <> current_phone(phone) OR rep_phone <> current_phone(rep_phone)
    OR manager_phone <> current_phone(manager_phone)
) changed
WHERE retailers.id = changed.id;
--> statement-breakpoint
-- Freephone numbers now count as landlines.
UPDATE retailers SET phone_type = NULL WHERE phone_type = 'unknown' AND phone IS NOT NULL;
--> statement-breakpoint
DROP FUNCTION phone_key, current_phone;
