CREATE TABLE "vouched_phones" (
	"phone" text PRIMARY KEY NOT NULL,
	"vouched_by" uuid NOT NULL,
	"vouched_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
DROP INDEX "visits_same_place";--> statement-breakpoint
ALTER TABLE "attempts" ADD COLUMN "counted_fix" jsonb;--> statement-breakpoint
ALTER TABLE "attempts" ADD COLUMN "arrival" jsonb;--> statement-breakpoint
ALTER TABLE "attempts" ADD COLUMN "departure" jsonb;--> statement-breakpoint
ALTER TABLE "attempts" ADD COLUMN "seconds_in_store" integer;--> statement-breakpoint
ALTER TABLE "attempts" ADD COLUMN "device_id" text;--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "counted_fix" jsonb;--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "arrival" jsonb;--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "departure" jsonb;--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "seconds_in_store" integer;--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "device_id" text;--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "flag_history" jsonb;--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "joint_ids" uuid[];--> statement-breakpoint
CREATE INDEX "visits_device" ON "visits" USING btree ("device_id","captured_at") WHERE "visits"."device_id" is not null;