ALTER TABLE "notifications" ALTER COLUMN "text" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "notifications" ADD COLUMN "retailer_id" uuid;--> statement-breakpoint
ALTER TABLE "notifications" ADD COLUMN "notice" jsonb;--> statement-breakpoint
ALTER TABLE "notifications" ADD COLUMN "rejected_day" date;