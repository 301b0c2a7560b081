CREATE TABLE "worker_heartbeats" (
	"id" uuid PRIMARY KEY NOT NULL,
	"beat_at" timestamp (3) with time zone NOT NULL,
	"queues" text[] NOT NULL,
	"paused_queues" text[] NOT NULL,
	"job_taken_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "write_probe" (
	"id" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"written_at" timestamp (3) with time zone NOT NULL,
	"ballast" text,
	CONSTRAINT "write_probe_single_row" CHECK ("write_probe"."id")
);
