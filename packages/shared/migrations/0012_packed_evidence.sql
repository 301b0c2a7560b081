ALTER TABLE "evidence_records"
	ALTER COLUMN "body" SET DATA TYPE bytea USING convert_to("body", 'UTF8'),
	ALTER COLUMN "personal" SET DATA TYPE bytea USING convert_to("personal", 'UTF8');--> statement-breakpoint
CREATE INDEX "follow_ups_waiting" ON "follow_ups" USING btree ("due_at") WHERE "follow_ups"."status" = 'scheduled';
