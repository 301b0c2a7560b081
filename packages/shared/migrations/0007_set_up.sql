CREATE TABLE "shown_links" (
	"retailer_id" uuid PRIMARY KEY NOT NULL,
	"token_hash" text NOT NULL,
	"shown_by" uuid NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "shown_links_tokenHash_unique" UNIQUE("token_hash")
);
--> statement-breakpoint
CREATE TABLE "proposals" (
	"id" uuid PRIMARY KEY NOT NULL,
	"kind" text NOT NULL,
	"status" text NOT NULL,
	"source" text NOT NULL,
	"retailer_id" uuid,
	"visit_id" uuid,
	"location" jsonb NOT NULL,
	"name" text,
	"formatted_address" text,
	"phone" text,
	"note" text,
	"photos" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"proposed_by" uuid NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"decided_by" uuid,
	"decided_at" timestamp (3) with time zone,
	"decision_note" text
);
--> statement-breakpoint
ALTER TABLE "enrolment_links" ALTER COLUMN "phone" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "retailers" ALTER COLUMN "latitude" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "retailers" ALTER COLUMN "longitude" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "authenticators" ADD COLUMN "method" text DEFAULT 'in_person' NOT NULL;--> statement-breakpoint
ALTER TABLE "authenticators" ADD COLUMN "kept_in" text DEFAULT 'app' NOT NULL;--> statement-breakpoint
ALTER TABLE "authenticators" ADD COLUMN "handed_by" uuid;--> statement-breakpoint
ALTER TABLE "authenticators" ADD COLUMN "device_id" text;--> statement-breakpoint
ALTER TABLE "authenticators" ADD COLUMN "is_staff_device" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "authenticators" ADD COLUMN "retry_hash" text;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "first_signed_in_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "enrolment_links" ADD COLUMN "handover" text DEFAULT 'text' NOT NULL;--> statement-breakpoint
ALTER TABLE "enrolment_links" ADD COLUMN "issued_by" uuid;--> statement-breakpoint
ALTER TABLE "enrolment_links" ADD COLUMN "message_id" uuid;--> statement-breakpoint
ALTER TABLE "enrolment_links" ADD COLUMN "expires_at" timestamp (3) with time zone DEFAULT now() NOT NULL;--> statement-breakpoint
ALTER TABLE "retailers" ADD COLUMN "pin_status" text DEFAULT 'confirmed' NOT NULL;--> statement-breakpoint
ALTER TABLE "retailers" ADD COLUMN "phone_type" text;--> statement-breakpoint
ALTER TABLE "retailers" ADD COLUMN "language" text;--> statement-breakpoint
ALTER TABLE "attempts" ADD COLUMN "no_fence" text;--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "no_fence" text;--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "pin_role" text;--> statement-breakpoint
CREATE INDEX "proposals_created_at" ON "proposals" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "proposals_pending" ON "proposals" USING btree ("created_at","id") WHERE "proposals"."status" = 'pending';--> statement-breakpoint
CREATE INDEX "proposals_proposed_by" ON "proposals" USING btree ("proposed_by","created_at");--> statement-breakpoint
CREATE INDEX "proposals_retailer" ON "proposals" USING btree ("retailer_id");--> statement-breakpoint
CREATE INDEX "proposals_decided_at" ON "proposals" USING btree ("decided_at");--> statement-breakpoint
CREATE INDEX "authenticators_device" ON "authenticators" USING btree ("device_id");--> statement-breakpoint
CREATE INDEX "retailers_unconfirmed" ON "retailers" USING btree ("name_key") WHERE "retailers"."pin_status" <> 'confirmed';--> statement-breakpoint
CREATE INDEX "visits_awaiting_pin" ON "visits" USING btree ("retailer_id") WHERE "visits"."no_fence" = 'pending';--> statement-breakpoint
ALTER TABLE "authenticators" ADD CONSTRAINT "authenticators_retryHash_unique" UNIQUE("retry_hash");--> statement-breakpoint
UPDATE "enrolment_links" SET "expires_at" = "sent_at" + interval '24 hours';--> statement-breakpoint
UPDATE "authenticators" SET "method" = 'text' WHERE "enrolled_by" IS NULL;
--> statement-breakpoint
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
