UPDATE "enrolment_links" SET "expires_at" = "sent_at" + interval '24 hours';--> statement-breakpoint
UPDATE "authenticators" SET "method" = 'text' WHERE "enrolled_by" IS NULL;
